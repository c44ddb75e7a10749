import { expect, test } from "vitest";
import { check, checkAll, checkTranslation, expectOne, MINIMESSAGE, yamlOf } from "./helpers.js";

test.each([
  ["<gray>Level §69", "check/stray-section", "error", "write <gold>", "<gray>Level <gold>9"],
  ["<gray>Only &e3 &7left", "check/leftover-code", "warning", "write <yellow>", "<gray>Only <yellow>3 <gray>left"],
  ["<gray>Go &#FF8800on", "check/leftover-code", "warning", "write <#ff8800>", "<gray>Go <#ff8800>on"],
  // The code would end the bold, and a tag would not.
  ["<bold>Only &e3", "check/leftover-code", "warning", "write <yellow>", undefined],
  ["<gray>Only &lthree", "check/leftover-code", "warning", "write <bold>", undefined],
  ["<click:run_command:'/say &cHi'>Greet", "check/leftover-code", "warning", "write <red>", undefined],
])("%s has a code", (message, code, severity, words, after) =>
  expectOne(check(message, MINIMESSAGE), { code, severity, words, message, after }),
);

test("R&D is no code", () => expect(check("<gray>Our R&D team", MINIMESSAGE)).toEqual([]));

test.each([[["&aOne two", "&cThree four", "§6Five six"]], [["§aOne two", "§cThree four", "&6Five six"]]])(
  "both markers work in one file: %s",
  (messages) => expect(check(messages)).toEqual([]),
);

test("unless the dialect is named, and has no &", () =>
  expect(check(["§aOne two", "&6Five six"], { from: "section" })).toMatchObject([{ code: "check/leftover-code" }]));

const TAGS = ["<red>One", "<green>Two", "<gray>Three", "<gold>Four", "<aqua>Five"];
const CODES = ["&aSix of them", "&bSeven of them", "&cEight of them"];

test("many codes beside tags show that the plugin reads both, unless the dialect is named", () => {
  expect(check([...TAGS, ...CODES])).toEqual([]);
  expect(check([...TAGS, ...CODES], MINIMESSAGE)).toMatchObject([{ message: expect.stringContaining("3 places") }]);
});

test("so do the plugin's other files, and not another plugin's", () => {
  const menu = { "plugins/Ships/menu.yml": yamlOf([...TAGS, CODES[0]]) };
  expect(checkAll({ ...menu, "plugins/Ships/old.yml": yamlOf(CODES) })).toEqual([]);
  expect(checkAll({ ...menu, "plugins/Bank/old.yml": yamlOf(CODES) })).toMatchObject([{ code: "check/leftover-code" }]);
});

test("a translation that is still in codes has one finding", () =>
  expect(checkTranslation(TAGS, CODES)).toMatchObject([
    { code: "check/leftover-code", message: expect.stringContaining("messages_en.yml is in minimessage; migrate") },
  ]));

test.each([
  ["has codes too", [...TAGS, ...CODES]],
  ["has a reader of its own", [...TAGS, "<dblue>a", "<dblue>b", "<dblue>c"]],
])("and none if the original %s", (_, original) => expect(checkTranslation(original, CODES)).toEqual([]));

test("codes without a word are left, unless the dialect is named", () => {
  expect(check([...TAGS, "&8=========="])).toEqual([]);
  expect(check([...TAGS, "&8=========="], MINIMESSAGE)).toMatchObject([{ code: "check/leftover-code" }]);
});

test("a message without tags has a fix only if the dialect is named", () => {
  const fixesIn = (options) => check([...TAGS, CODES[0]], options).map(({ fixes }) => fixes?.length);
  expect([fixesIn({}), fixesIn(MINIMESSAGE)]).toEqual([[undefined], [1]]);
});
