import { checkFile, decodeFile, migrateFile } from "inksac/files";
import { describe, expect, test } from "vitest";
import { refusal } from "../helpers.js";

const migrated = (content, type, options) =>
  migrateFile(content, { type, from: "ampersand", to: "minimessage", ...options }).output;
const errorIn = (content, type) => refusal(() => checkFile(content, { type }));
const latin1 = (text) => Buffer.from(text, "latin1");

describe("what plugins' readers take is read, and stays as it is written", () => {
  test.each([
    ["toml", "an inline table over two lines", 'a = { b = "&aHi you", # note\n  c = 2, }\n'],
    ["toml", "\\e and \\x", 'a = "&aHi \\e \\xe9 you"\nb = """&aHi \\x41"""\n'],
    ["toml", "times without seconds", 'a = "&aHi you"\nb = 07:30\nc = 2030-01-02T07:30Z\n'],
    ["json", "# comments", '#version: "1\n{"a": "&aHi #1 you", # it\'s\n"b": "// &aHi you" /* # */}'],
    ["json", "an escaped apostrophe", '{"a": "&aHi it\\\'s me"}'],
    ["yaml", "a key that starts with a code", "a: '&aHi you'\n&6Gold:\n  b: '&aHi you'\n"],
    ["yaml", "a line separator after a value", "a: '&aHi you'\u2028\nb:\x85\n  c: '&aHi you'\n"],
    ["yaml", "no-break spaces in text", "a: '&aHi\u00a0you'\nb: Prix\u00a0:\u00a05\nc:\n- Prix:\u00a05\n"],
    ["yaml", "a byte-order mark before a key", "# note\n\ufeffa: '&aHi you'\n"],
    ["yaml", "a wide space before text", "a:\n  \u3000Hi you\nb: '&aHi you'\n"],
    ["yaml", "no-break spaces in a block", "a: |\n  \u00a0&aHi you\n  b:\u00a0c\n"],
  ])("%s: %s", (type, _, text) => expect(migrated(text, type)).toBe(text.replaceAll("&a", "<green>")));

  test("json: a line break and a tab in a string", () =>
    expect(JSON.parse(migrated('{"a": "&aHi\n\t&cyou"}', "json"))).toEqual({ a: "<green>Hi\n\t<red>you" }));
});

describe("a broken file is refused at the cause, which is named", () => {
  test.each([
    ["yaml", 'a:\u00a0"x"\nb: "y"\n', "1:3", "no-break space (U+00A0)"],
    ["yaml", 'a:\u00a0"x"\n\n# note\nb: "y"\n', "1:3", "no-break space"],
    ["yaml", 'a: "x"\nb:\u00a0"y"\n', "2:3", "no-break space"],
    ["yaml", 'a: "x"\u00a0\nb: "y"\n', "1:7", "no-break space"],
    ["yaml", "a:\n  - x\n  -\u00a0y\n", "3:4", "no-break space"],
    ["yaml", "a:\n\u3000- x\nb: y\n", "2:1", "full-width space"],
    ["yaml", 'a: "x"\u200b\n', "1:7", "zero-width space (U+200B) does not count as white space; delete it"],
    ["json", '{"a":\u00a0"x"}', "1:6", "no-break space"],
    ["json", '{"a": 1\u00a0}', "1:8", "no-break space"],
    ["toml", 'a =\u00a0"x"\n', "1:4", "no-break space"],
    ["toml", 'a\u00a0= "x"\n', "1:2", "no-break space"],
    ["yaml", "a:\n\tb: x\n", "2:1", "a tab cannot indent"],
    ["yaml", "a:\n  b: x\n\tc: y\n", "3:1", "a tab cannot indent"],
    ["yaml", "a:\n\t- x\n", "2:1", "a tab cannot indent"],
    ["yaml", "a:\n  \tb: x\n", "2:3", "a tab cannot indent"],
    ["yaml", "a: 'x\nb: 1\nc: 'y'\n", "1:4", "not closed"],
    ["yaml", "a: '\nb:\n  c: '#12ab34x'\n  d: 1\n", "1:4", "not closed"],
    ["yaml", 'a: 1\nb: "x\nc: 2\n', "2:4", "not closed"],
    ["json", '{"a": "x,\n"b": "y"}', "1:7", "not closed"],
    ["yaml", "a: 'it's me'\n", "1:7", "write it as ''"],
    ["yaml", 'a: "say "hi" now"\n', "1:9", 'write it as \\"'],
    ["yaml", "a: %player% left\n", "1:4", "starts with % must be in quotes"],
    ["yaml", "a:\n- [Shop] Sold\n", "2:3", "starts with [ must be in quotes"],
    ["yaml", "a: [x, *]\n", "1:8", "starts with * must be in quotes"],
    ["yaml", "```yaml\na: x\n```\n", "1:1", "a block of code"],
    ["yaml", "a: Error: no\n", "1:9", "with a colon"],
  ])("%s %j", (type, text, place, cause) => {
    const { code, line, column, reason } = errorIn(text, type);
    expect([code, `${line}:${column}`, reason]).toEqual(["file/syntax", place, expect.stringContaining(cause)]);
  });

  test.each([
    ["a:\n\u00a0\u00a0b: x\n", 2, 1],
    ["a:\n  b:\u00a0x\n", 2, 5],
    ["a:\n  -\u00a0x\n  -\u00a0y\n", 2, 4],
    ['a:\u00a0"x"\n', 1, 3],
  ])("%j loads, but not as it looks", (text, line, column) => {
    const reason = expect.stringMatching(/not read as it looks: a no-break space/);
    expect(errorIn(text, "yaml")).toMatchObject({ code: "file/syntax", line, column, reason });
  });
});

describe("encodings", () => {
  const HIGH_BYTES = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 128 + index));

  test.each(["latin1", "windows-1250", "windows-1251", "windows-1254", "iso-8859-2", "koi8-r", "x-mac-cyrillic"])(
    "every byte stays under %s",
    (encoding) => {
      const output = migrated(latin1(`# ${HIGH_BYTES}\na=&aHi you\n`), "properties", { encoding });
      expect(Buffer.from(output)).toEqual(latin1(`# ${HIGH_BYTES}\na=<green>Hi you\n`));
    },
  );

  test("latin1 is read as Windows-1252", () => expect(decodeFile(latin1("\x80\x81"), "latin1").text).toBe("€\x81"));

  test("damaged UTF-8 is called that, with its line", () => {
    const damaged = Buffer.concat([Buffer.from("a=早上好朋友\nb=再见"), Buffer.from([0xe5]), Buffer.from("\nc=1\n")]);
    expect(errorIn(damaged, "properties").reason).toMatch(/^this is UTF-8, but a character on line 2/);
    expect(refusal(() => decodeFile(damaged, "utf-8")).reason).toBe("the bytes on line 2 are not valid utf-8");
  });
});
