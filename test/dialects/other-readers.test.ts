import { COLORS, detectFormat, escape, literal, parse, serialize, strip } from "inksac";
import { expect, test } from "vitest";
import { converted, lookOf, refusal } from "../helpers.js";

test.each([
  ["\x1b[1;91ma\x1b[22mb\x1b[39mc", "<red><bold>a</bold>b</red>c"],
  ["\x1b[38;2;1;2;3ma\x1b[38;5;196mb\x1b[38:2::4:5:6mc\x1b[md", "<#010203>a<#ff0000>b<#040506>c<reset>d"],
  ["\x1b[3;4;9ma\x1b[23;24;29mb", "<i><u><st>a<reset>b"],
])("ANSI %j is %s", (input, markup) => expect(lookOf(parse(input, "ansi"))).toBe(lookOf(parse(markup, "minimessage"))));

test("the sixteen colours come back from ANSI by name", () => {
  for (const { name } of COLORS)
    expect(lookOf(parse(serialize(literal("a", { color: name }), "ansi", { colors: "16" }), "ansi"))).toBe(
      lookOf(literal("a", { color: name })),
    );
});

test("backgrounds and other sequences are dropped with one warning", () => {
  expect(converted("\x1b[41ma\x1b[48;5;1mb\x1b[2Kc\x1b]0;title\x07d", "ansi", "plain")).toMatchObject({
    result: "abcd",
    codes: ["ansi/dropped"],
  });
});

test("ANSI has eight colours for Discord, and the terminal's own links", () => {
  expect(converted("<red>a", "minimessage", "ansi", { colors: "8" }).result).toBe("\x1b[31ma\x1b[0m");
  expect(converted("<click:open_url:'https://a.org'>a", "minimessage", "ansi", { hyperlinks: true })).toMatchObject({
    result: "\x1b]8;;https://a.org\x1b\\a\x1b]8;;\x1b\\",
    codes: [],
  });
});

test.each([
  "@everyone",
  "@here",
  "<@123456789012345678>",
  "<@&123456789012345678>",
  "**a** ||b|| `c`",
  "# a\n> b\n- c",
])("a player's %j stays text in Discord and pings nobody", (text) => {
  for (const written of [escape(text, "discord"), serialize(literal(text), "discord")]) {
    expect(written).not.toMatch(/@(?:everyone|here)|<@&?\d+>/);
    expect(strip(written, "discord").replaceAll("\u200b", "")).toBe(text);
  }
});

test("an address that is escaped for MineDown is no link", () =>
  expect(lookOf(parse(escape("see example.org", "minedown"), "minedown"))).toBe(lookOf(literal("see example.org"))));

test.each([
  ["&7Go [home](gold run_command=/home)", "minedown"],
  ["&gold&Hi", "minedown"],
  ["<hover 'tip'>a", "quicktext"],
  ["\x1b[31ma", "ansi"],
  ['{"rawtext":[{"text":"a"}]}', "bedrock"],
  ["&aHi **you**", "ampersand"],
  ["2 * 3 * 4", "plain"],
])("%j is taken for %s", (text, format) => expect(detectFormat(text).format).toBe(format));

test("an option that a subpath cannot honour is an error", async () => {
  const entry = await import("inksac/ampersand");
  expect(refusal(() => entry.parse("a", { mixed: true })).code).toBe("option/invalid");
});
