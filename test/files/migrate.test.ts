import iconv from "iconv-lite";
import { migrateFile, migrateFiles } from "inksac/files";
import { describe, expect, test } from "vitest";
import { refusal } from "../helpers.js";
import { SAMPLES } from "./samples.js";

const TO_TAGS = { from: "ampersand", to: "minimessage" };
const migrated = (text, type, options) => migrateFile(text, { type, ...TO_TAGS, ...options });

/** The replacements that must turn each sample into its result. Nothing else may change. */
const CHANGES = {
  yaml: {
    "&8[&6Shop&8] &7": "<dark_gray>[<gold>Shop<dark_gray>] <gray>",
    "&aSold &e%amount%x {item}&a": "<green>Sold <yellow>%amount%x {item}<green>",
    "&7It": "<gray>It",
    "&cyou": "<red>you",
    "&7First": "<gray>First",
    "&7Second": "<gray>Second",
    "&aYes": "<green>Yes",
    "&cway": "<red>way",
    "&lBold": "<bold>Bold",
    "&6Line": "<gold>Line",
    "&7indented": "<gray>indented",
    "&6Folded": "<gold>Folded",
    "&llines": "<bold>lines",
    "&7A long": "<gray>A long",
    "&con": "<red>on",
  },
  properties: {
    "&aHello": "<green>Hello",
    "&9site": "<blue>site",
    "\\u00A7cRed": "<red>Red",
    "&7one": "<gray>one",
    "&8two": "<dark_gray>two",
  },
  json: { "&aHello": "<green>Hello", "&7\\u": "<gray>\\u", "&lOne": "<bold>One", "&oThree": "<italic>Three" },
  toml: {
    "&6": "<gold>",
    "&7": "<gray>",
    "&a": "<green>",
    "&b": "<aqua>",
    "&c": "<red>",
    "&1": "<dark_blue>",
    "&2": "<dark_green>",
  },
  hocon: {
    "&6": "<gold>",
    "&7": "<gray>",
    "&a": "<green>",
    "§c": "<red>",
    "&1": "<dark_blue>",
    "&2": "<dark_green>",
    "&3": "<dark_aqua>",
  },
  lang: { "&6": "<gold>" },
  text: { "&6": "<gold>", "&7": "<gray>", "&l": "<bold>" },
};

describe.each(Object.entries(CHANGES))("a %s file", (type, changes) => {
  const wanted = Object.entries(changes).reduce((text, [before, after]) => text.replace(before, after), SAMPLES[type]);
  // The JSON sample has a code in a key.
  const reported = type === "json" ? [expect.objectContaining({ code: "migrate/key" })] : [];

  test("changes in its messages alone, and only once", () => {
    expect(migrated(SAMPLES[type], type)).toMatchObject({ output: wanted, findings: reported });
    expect(migrated(wanted, type)).toEqual({ output: wanted, changed: 0, findings: reported });
  });

  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["no final newline", (text) => Buffer.from(text.trimEnd())],
    ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE with a mark", (text) => utf16(`\ufeff${text}`)],
    ["UTF-16BE without one", (text) => utf16(text).swap16()],
    ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ])("saved as %s stays so", (_, save) => {
    const { output, findings } = migrated(save(SAMPLES[type]), type);
    expect([Buffer.from(output), findings]).toEqual([save(wanted), reported]);
  });
});

describe("one message", () => {
  const message = (text, options) => {
    const { output, findings } = migrated(JSON.stringify([text]), "json", options);
    return [JSON.parse(output)[0], ...findings.map(({ code }) => code)];
  };

  test.each([
    ["&lSale&7 today", "<bold>Sale</bold><gray> today"],
    ["&eHi {nick}&e!", "<yellow>Hi {nick}<yellow>!"],
    ["&7a&-b&7c", "<gray>a&-b<gray>c"],
    ["%name%&r joined&r", "%name%<reset> joined<reset>"],
    ["&r&7Lore", "<reset><gray>Lore"],
    ["&7C:\\<name> D:\\%dir%", "<gray>C:\\\\<name> D:\\\\%dir%"],
    ["<b>&7\\<name>", "<b><gray>\\<name>"],
    ["&7&l", "<gray><bold>"],
    ["&c%n% {0} %1$s <reason> <3", "<red>%n% {0} %1$s <reason> \\<3"],
    ["&7Q & A: https://example.org/?p=1&lang=de", "<gray>Q & A: https://example.org/?p=1&lang=de"],
    ["<green>Paid &e5", "<green>Paid <yellow>5"],
    ["<gradient:red:blue><b>%name%</b></gradient> &7won", "<gradient:red:blue><b>%name%</b></gradient> <gray>won"],
    ["<hover:show_text:'&7tip'>&ca", "<hover:show_text:'<gray>tip'><red>a"],
    ["{#12ab34}a §lb", "<#12ab34>a <bold>b"],
    ["<RED>already </RED><unknown>", "<RED>already </RED><unknown>"],
  ])("%s becomes %s", (before, after) => expect(message(before)).toEqual([after]));

  test.each([
    ["<gradient:black:white>a{n}b", "minimessage", "ampersand", "&0a&#404040{n}&fb", "migrate/one-color"],
    ["<yellow>Hi <nick><yellow>! <gray>", "minimessage", "ampersand", "&eHi <nick>&e! &7"],
    ["<green>Paid &e5", "minimessage", "ampersand", "&aPaid &e5"],
    ["<dark_green>a <lime>b", "minimessage", "scroll", "<dark_green>a <lime>b", "migrate/unsafe"],
    ["<dark_green>a", "minimessage", "scroll", "<#00aa00>a"],
    ["[a](show_text=&#00fb9a&%1%)", "minedown", "minimessage", "<hover:show_text:'<#00fb9a>%1%'>a</hover>"],
    ["[a](%2%)", "minedown", "minimessage", "[a](%2%)", "loss/run-time"],
    ["[a](red)\\nb", "minedown", "minimessage", "<red>a</red>\\nb"],
    ["&a{name}&a!", "ampersand", "scroll", "<lime>{name}<lime>!"],
    ["&aHi {name}", "ampersand", "sponge", "&{green}Hi {name}"],
    ["&aHi", "ampersand", "section", "§aHi"],
    ["[Hi](red) \\[x]", "allay", "minimessage", "<red>Hi</red> [x]"],
    ["<red>R&D", "minimessage", "ampersand", "<red>R&D", "loss/text"],
    ["<color:{team}><b>a", "minimessage", "ampersand", "<color:{team}><b>a", "loss/run-time"],
    ["&%color%a &cb", "ampersand", "minimessage", "&%color%a &cb", "loss/run-time"],
    ["&7Prefix &c", "ampersand", "allay", "&7Prefix &c", "loss/run-time"],
    ["<#111111>a <#222222>b</#111111>", "ampersand", "minimessage", "<#111111>a <#222222>b</#111111>"],
    [
      "<#111111>a <#222222>b</#111111> &cc",
      "ampersand",
      "minimessage",
      "<#111111>a <#222222>b</#111111> &cc",
      "migrate/doubt",
    ],
    ["<#000000>&mab</#ffffff>", "section", "minimessage", "<#000000>&mab</#ffffff>", "migrate/doubt"],
    ["<#000000>&mab</#ffffff>", "ampersand", "minimessage", "<strikethrough><#000000>a<#ffffff>b"],
    ["[Hi](rde)", "allay", "minimessage", "[Hi](rde)", "allay/syntax"],
  ])("%s from %s to %s is %s", (before, from, to, ...after) => expect(message(before, { from, to })).toEqual(after));
});

test("a value that would lose something is left and reported, unless losses are accepted", () => {
  const yaml = "a: 1\nb: '<click:run_command:/x><red>Go'\n";
  const options = { from: "minimessage", to: "ampersand" };
  expect(migrated(yaml, "yaml", options)).toMatchObject({
    output: yaml,
    findings: [{ code: "loss/click", key: "b", line: 2, column: 5 }],
  });
  expect(migrated(yaml, "yaml", { ...options, acceptLosses: true })).toMatchObject({
    output: "a: 1\nb: '&cGo'\n",
    findings: [{ code: "loss/click" }],
  });
});

test.each([
  ["yaml", "a: <red>Hi # note\n", 'a: "&cHi" # note\n'],
  ["yaml", "a: '<red>a<br>b'\n", 'a: "&ca\\nb"\n'],
  ["yaml", "a: |\n  <red>a<br>b\n", "a: |\n  &ca\n  b\n"],
  ["toml", "a = '<red>a<br>b'\n", 'a = "&ca\\nb"\n'],
  ["hocon", "a = <red>Hi\n", 'a = "&cHi"\n'],
  ["properties", "a=<b></b> x<br>\n", "a=\\ x\\n\n"],
  ["lang", "a=<red>a<br>b\n", "a=<red>a<br>b\n"],
])("%s quoting changes only where the new value needs it: %s", (type, before, after) => {
  expect(migrated(before, type, { from: "minimessage", to: "ampersand" }).output).toBe(after);
});

test("a new § is escaped where the file escapes it, and always in properties", () => {
  expect(migrated("a=&cx", "properties", { to: "section" }).output).toBe("a=\\u00A7cx");
  expect(migrated('["&cx"]', "json", { to: "section" }).output).toBe('["§cx"]');
  expect(migrated('["&cx", "\\u00a7l"]', "json", { to: "section" }).output).toBe('["\\u00A7cx", "\\u00a7l"]');
  expect(migrated("\\u00A7cx", "text", { from: "section" }).output).toBe("<red>x");
});

test("include and exclude select keys and all that is under them", () => {
  const yaml = "a: {name: '&cx', lore: ['&cx']}\nab: {name: '&cx'}\n";
  const changed = (options) => migrated(yaml, "yaml", options).changed;
  expect(
    [{ include: ["a"] }, { include: ["*.name"] }, { exclude: ["a.lore"] }, { include: ["a"], exclude: ["*[0]"] }].map(
      changed,
    ),
  ).toEqual([2, 2, 2, 1]);
});

test("YAML with old Mac line ends is read", () =>
  expect(migrated("a: '&cx'\rb: 1\r", "yaml").output).toBe("a: '<red>x'\rb: 1\r"));

test("a HOCON value that is joined from parts is left", () => {
  expect(migrated('a = "&lA" ${b} "&7B"', "hocon")).toMatchObject({
    changed: 0,
    findings: [{ code: "migrate/unsafe" }, { code: "migrate/unsafe" }],
  });
});

test.each([
  ["yaml", "a: 1\nb: [\n"],
  ["json", '{"a":\n}'],
  ["toml", "a = 1\nb ="],
  ["hocon", 'a = 1\nb = "x'],
])("a broken %s file is refused with its line", (type, text) => {
  expect(refusal(() => migrated(text, type))).toMatchObject({
    code: "file/syntax",
    line: expect.toSatisfy((line) => line >= 2),
  });
});

test.each([
  ["yaml", "[".repeat(20_000)],
  ["json", "[".repeat(20_000)],
  ["toml", `a = ${"[".repeat(20_000)}${"]".repeat(20_000)}`],
  ["hocon", `a = ${"[".repeat(20_000)}`],
])("a %s file nested without end is refused", (type, text) =>
  expect(refusal(() => migrated(text, type)).code).toMatch(/^(?:limit\/depth|file\/syntax)$/),
);

describe("encodings", () => {
  test("Windows-1252 with letters is read, and said to be a guess", () => {
    const { output, findings } = migrated(Buffer.from("a=\xa7cCaf\xe9 \x80", "latin1"), "lang", { from: "section" });
    expect([Buffer.from(output).toString("latin1"), findings]).toMatchObject([
      "a=<red>Caf\xe9 \x80",
      [{ code: "file/ambiguous-encoding", column: 8 }],
    ]);
  });

  test("another code page is refused until it is named", () => {
    const cyrillic = Buffer.from("a=&c\xcf\xf0\xe8\xe2\xe5\xf2", "latin1");
    expect(refusal(() => migrated(Buffer.from("a=\xb2\xb6\xb9\xca", "latin1"), "lang")).code).toBe("file/encoding");
    expect(refusal(() => migrated(cyrillic, "lang")).code).toBe("file/encoding");
    expect(migrated(cyrillic, "lang", { encoding: "windows-1251" })).toMatchObject({ changed: 1, findings: [] });
  });
});

test.each([
  ["gbk", "欢迎来到我们的服务器，请阅读规则并且尊重其他玩家。你没有权限使用这个命令"],
  ["shift_jis", "サーバーへようこそ。ルールを読んで、ほかのプレイヤーを尊重してください。表示ソ"],
  ["euc-kr", "서버에 오신 것을 환영합니다. 규칙을 읽고 다른 플레이어를 존중해 주세요"],
  ["big5", "歡迎來到我們的伺服器，請閱讀規則並且尊重其他玩家。你沒有權限使用這個功能"],
])("%s is read and written back, and never damaged by a guess", (encoding, text) => {
  const saved = (code) => iconv.encode(`a: "${code}${text}"\n`, encoding);
  expect(Buffer.from(migrated(saved("&c"), "yaml", { encoding }).output)).toEqual(saved("<red>"));
  expect(refusal(() => migrated(saved("&c"), "yaml")).message).toContain(`probably ${encoding}`);
});

test("a report never shows a value that may be a secret", () => {
  const { output, findings } = migrated("db: {password: 'Xk7&d9Qz', hello: '&aHi'}\n", "yaml");
  expect(output).toBe("db: {password: 'Xk7&d9Qz', hello: '<green>Hi'}\n");
  expect(JSON.stringify(findings)).not.toContain("Xk7");
});

test("a file above the limit is refused unread", () => {
  const read = () => expect.unreachable();
  const [{ error }] = migrateFiles([{ path: "a.yml", size: 2 ** 25 + 1, read }], TO_TAGS);
  expect(error).toMatchObject({ code: "limit/file", message: expect.stringContaining("32 MiB") });
});

test("a plugin's own tag does not make its file one of a rarer dialect", () => {
  const yaml = "a: <red>One</red>\nb: <gray>Two</gray>\nc: <purple>Three</purple>\n";
  expect(migrated(yaml, "yaml", { from: "auto" })).toMatchObject({ output: yaml, findings: [] });
});
