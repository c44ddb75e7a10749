import { COLORS, literal, parse, serialize } from "inksac";
import { expect, test } from "vitest";
import { converted, lookOf } from "../helpers.js";

/** Each `{…}` is the parameters of one sequence. */
const ansi = (text) => text.replace(/\{([\d;:]*)\}/g, "\x1b[$1m");

test.each([
  ["{0;30;1}a{0;34;1}b{0;32;1}c{0;36;1}d{0;31;1}e{0;35;1}f{0;33;1}g{0;37;1}h", "&8a&9b&ac&bd&ce&df&eg&fh"],
  ["{0;30;22}a{0;34;22}b{0;33;22}c{0;37;22}d", "&0a&1b&6c&7d"],
  ["{0;31;1}{21}a{9}b{0;32;22}c{5}d{}", "&c&la&mb&2c&kd"],
  ["{21}a{}", "&la"],
])("Bukkit's %s is %s", (input, codes) =>
  expect(converted(ansi(input), "ansi", "ampersand")).toMatchObject({ result: codes, codes: [] }),
);

test.each(["{1;31}a{}", "{01;31}a{}", "{0;1;31}a{}", "{31;1}a{}", "{0;31}{1}a{}"])("%s is bold dark red", (input) =>
  expect(converted(ansi(input), "ansi", "ampersand").result).toBe("&4&la"),
);

test("without a sign of Bukkit, 21 and 5 are dropped", () =>
  expect(converted(ansi("{21}a{5}b{0}"), "ansi", "ampersand")).toMatchObject({
    result: "ab",
    codes: ["ansi/dropped"],
  }));

test.each(["16", "truecolor"])("our own bold comes back with colors %s", (colors) => {
  for (const { name } of COLORS) {
    const bold = literal("a", { color: name, bold: true });
    expect(lookOf(parse(serialize(bold, "ansi", { colors }), "ansi"))).toBe(lookOf(bold));
  }
});

test.each([
  ["38:2:1:2:3", "#010203"],
  ["38:2:0:1:2:3", "#010203"],
  ["38:2::1:2:3::", "#010203"],
  ["38:2:0:1:2:3::4:1", "#010203"],
  ["38:2::1::3", "#010003"],
  ["38:5:196:", "#FF0000"],
])("the sub-parameters %s are %s, and the next parameter still counts", (parameter, color) =>
  expect(parse(ansi(`{${parameter};4}a`), "ansi").style).toEqual({ color, underlined: true }),
);
