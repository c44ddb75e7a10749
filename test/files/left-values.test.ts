import { checkFile, migrateFiles } from "inksac/files";
import { describe, expect, test } from "vitest";

/** What a migration makes of a file: its text, what it left, and its findings. */
function migrated(text, options = {}, path = "a.yml") {
  const files = [{ path, read: () => Buffer.from(text) }];
  const [{ output, left, findings, error }] = migrateFiles(files, { from: "ampersand", to: "minimessage", ...options });
  return { text: output ? Buffer.from(output).toString() : text, left, findings, error };
}

describe.each(["ampersand", "auto"])("from %s", (from) => {
  test("commands are all counted, and reported once a file", () => {
    const text = "commands:\n- 'kick %player% &cOne'\n- '[console] say &cTwo'\n- 'shout &cThree'\n";
    expect(migrated(text, { from })).toMatchObject({
      text,
      left: { "migrate/command": 3 },
      findings: [{ code: "migrate/command", line: 2, otherPlaces: [{ line: 3 }, { line: 4 }] }],
    });
  });

  test("each key with codes is counted once, however many values it has", () => {
    const text = "ranks:\n  '&6Gold': {weight: 1, tags: [a, b]}\n  '§7Mr. &8Iron': 2\n  R&D: 3\n  Größe: 4\n";
    expect(migrated(text, { from })).toMatchObject({
      text,
      left: { "migrate/key": 2 },
      findings: [{ code: "migrate/key", line: 2, column: 4, otherPlaces: [{ line: 3, column: 3 }] }],
    });
  });

  test("a compared value is left and reported", () => {
    const text = "lore-contains: '&7Soulbound'\n";
    expect(migrated(text, { from })).toMatchObject({ text, findings: [{ code: "migrate/doubt" }] });
  });

  test("a log is counted, without a warning", () => {
    const text = "[09:15:00] §aKim joined\n[09:15:07] §aKim left\n";
    expect(migrated(text, { from }, "a.txt")).toMatchObject({ text, left: { "not-a-message": 2 }, findings: [] });
  });

  test("times do not make a config a log", () => {
    const times = "times: ['04:00:00', '10:00:00', '16:00:00']\n";
    expect(migrated(`${times}warning: '&cSoon'`, { from }).text).toBe(`${times}warning: '<red>Soon'`);
  });

  test("a doubt is reported in a file without messages", () =>
    expect(migrated("a: Q&A at noon", { from })).toMatchObject({
      left: { "migrate/doubt": 1 },
      findings: [{ code: "migrate/doubt" }],
    }));

  test("a doubt about an & is reported among § codes", () =>
    expect(migrated("a: §aOne\nb: §cTwo\nc: §6Six\nd: 'Cost: &a 5'\ne: '&aAsk at the Q&A'", { from })).toMatchObject({
      text: "a: <green>One\nb: <red>Two\nc: <gold>Six\nd: 'Cost: &a 5'\ne: '&aAsk at the Q&A'",
      left: { "migrate/doubt": 2 },
      findings: [{ line: 4 }, { line: 5 }],
    }));

  test("include converts a file that has only commands", () =>
    expect(migrated("cmds: ['say &aHi']", { from, include: ["cmds"] }).text).toBe("cmds: ['say <green>Hi']"));

  test.each([
    ["'&6Gold': {door: 'tigerlily'}", "migrate/key"],
    ["'&6Gold': [{door: 'tigerlily'}]", "migrate/key"],
    ["'&6Gold': tigerlily", "migrate/key"],
    ["commands: ['authme register kim tigerlily&2x']", "migrate/command"],
    ["commands: ['say &aHi', 'authme register kim tigerlily']", "migrate/command"],
    ["password_db: 'tigerlily!&2031'", "migrate/doubt"],
  ])("the report about %s shows no secret", (text, code) => {
    const { findings } = migrated(text, { from });
    expect(findings).toMatchObject([{ code, frame: expect.stringContaining("***") }]);
    expect(JSON.stringify(findings)).not.toContain("tigerlily");
  });

  test("a file in the target changes only where a code is plainly left over", () => {
    const kept = "a: <gray>Join the Q&A\nb: <gray>Type &c for red\nc: <gray>Hot fish&chips\n";
    expect(migrated(`${kept}d: <green>Paid &e5\n`, { from }).text).toBe(`${kept}d: <green>Paid <yellow>5\n`);
  });
});

test("a plugin's own action is converted beside a command that is left", () =>
  expect(migrated("commands: ['[message] &aHi', '[console] say &aHi']").text).toBe(
    "commands: ['[message] <green>Hi', '[console] say &aHi']",
  ));

test("include converts a command and a compared value, but no key", () =>
  expect(migrated("a: {cmd: 'say &aHi', equals: '&aHi', '&aHi': 1}", { include: ["a"] })).toMatchObject({
    text: "a: {cmd: 'say <green>Hi', equals: '<green>Hi', '&aHi': 1}",
    left: { "migrate/key": 1 },
  }));

test("a key that is excluded is not counted", () =>
  expect(migrated("a: {'&aHi': 1}", { exclude: ["a"] }).findings).toEqual([]));

test("codes in a command are no concern when the target has codes", () =>
  expect(migrated("cmd: 'say &aHi'", { from: "auto", to: "ampersand" }).findings).toEqual([]));

test("bare hex colours are no passwords", () =>
  expect(migrated("- '#3a3a3f&lPrice:'\n- '#3a3a3f&lIn stock'\n")).toMatchObject({
    left: { "migrate/unread": 2 },
    findings: [{ code: "migrate/unread", frame: expect.stringContaining("Price") }, { code: "migrate/unread" }],
  }));

describe("a plugin's own tag", () => {
  const message = (text, options) => {
    const result = migrated(JSON.stringify({ a: text }), options, "a.json");
    return [JSON.parse(result.text).a, ...result.findings.map(({ code }) => code)];
  };

  test.each([
    "<wave from=&a to=&b>Shop</wave>",
    "&7<tip:'Buy it'>Shop",
    "&7<T>Shop</T><C>/shop</C>",
    "&7<#:12ab34>Shop",
    "<green>Go &7<wave from=&a>on",
    `&7<note text=${"long ".repeat(30)}>`,
  ])("is left and reported: %s", (text) => expect(message(text)).toEqual([text, "migrate/own-tag"]));

  test("is still reported when include has it escaped", () =>
    expect(message("&7<tip:'Buy'>", { include: ["a"] })).toEqual(["<gray>\\<tip:'Buy'>", "migrate/own-tag"]));

  test("is no obstacle where nothing is escaped", () =>
    expect(message("&7<tip:'Buy'>", { to: "section" })).toEqual(["§7<tip:'Buy'>"]));

  test.each([
    ["&7/sell <owner's name>", "<gray>/sell \\<owner's name>"],
    ["&7/pay <&eplayer&7>", "<gray>/pay \\<<yellow>player<gray>>"],
    ["&7/pay <sum &e(min 5)&7>", "<gray>/pay \\<sum <yellow>(min 5)<gray>>"],
    ["&7<3 <delay=20> <b>x</b>", "<gray>\\<3 <delay=20> <b>x</b>"],
    ["&7<3 <click:suggest_command:'/a <b:c>'>x", "<gray>\\<3 <click:suggest_command:'/a <b:c>'>x"],
  ])("is not seen in %s", (before, after) => expect(message(before)).toEqual([after]));
});

describe("check", () => {
  const codes = (yaml) => checkFile(yaml, { type: "yaml", from: "minimessage" }).map(({ code }) => code);

  test.each([
    "lore-contains: '§7Soulbound'",
    "cmd: 'say §cHi'",
    "a: '@[legacy]§cHi'",
    "a: '2024-05-04 09:15:00 §aKim joined'",
    "a: <gray>Join the Q&A",
    "a: <gray>Type &c for red",
  ])("passes over %s", (yaml) => expect(codes(yaml)).toEqual([]));

  test("still finds a mistake beside an abbreviation", () =>
    expect(codes("a: <gren>Join the Q&A")).toEqual(["check/misspelt"]));
});

test("a huge key above many values is refused", () => {
  const text = JSON.stringify({ ["k".repeat(50_000)]: Array(1000).fill("&aHi") });
  expect(migrated(text, {}, "a.json").error.code).toBe("limit/expansion");
});

test.each([
  ["*", false],
  ["db", false],
  ["db.*", false],
  ["db.password", true],
  ["*.password", true],
])("include %s converts a password: %s", (pattern, isConverted) => {
  const { text } = migrated("db: {password: 'p&aw0rd9'}", { include: [pattern] });
  expect(text.includes("<green>")).toBe(isConverted);
});
