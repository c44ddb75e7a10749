import { expect, test } from "vitest";
import { check, checkAll, expectOne, fixed, MINIMESSAGE, yamlOf } from "./helpers.js";

test.each([
  ["<yelow>%name% left", "error", '"yellow"', "<yellow>%name% left"],
  ["<gren>Hi</green>", "error", '"green"', "<green>Hi</green>"],
  ["<bold>Hi</sold>", "error", '"bold"', "<bold>Hi</bold>"],
  ["<ff8800>Hi you", "error", '"#ff8800"', "<#ff8800>Hi you"],
  ["<color#ff8800>Hi you", "error", '":" must follow', "<color:#ff8800>Hi you"],
  ["<red>Your code: <123456>", "error", '"#123456"', undefined],
  ["<lblue>Hi you", "warning", '"blue"', undefined],
])("%s is misspelt", (message, severity, words, after) =>
  expectOne(check(message, MINIMESSAGE), { code: "check/misspelt", severity, words, message, after }),
);

test("a slip is said once, and its fix covers each place", () => {
  const messages = ["<gren>One", "<red>Two", "<gren>Three</gren>"];
  const findings = check(messages);
  expect(findings).toMatchObject([{ line: 1, message: expect.stringContaining("(2 places, on lines 1 and 3)") }]);
  expect(fixed(yamlOf(messages), findings)).toBe(yamlOf(["<green>One", "<red>Two", "<green>Three</green>"]));
});

test("a slip that is rarer than the real tag is certain, however often it is made", () => {
  const slips = ["<gren>a", "<gren>b", "<gren>c"];
  expect(check([...slips, "<green>d"])).toMatchObject([{ severity: "warning" }]);
  expect(check([...slips, ...Array(3).fill("<green>d")])).toMatchObject([{ severity: "error", fixes: [{}] }]);
});

test("a plugin's own colours are no findings, and a slip among them is", () =>
  expect(check(["<dblue>a <dblue>b <dblue>c <orange>d", "<red>e <yelow>f"])).toMatchObject([{ tag: "yelow" }]));

test("the plugin's other files show its own colours too", () => {
  const menu = { "plugins/Ships/menu.yml": yamlOf(["<red>a <cyan>b"]) };
  const colors = yamlOf(["<red>a <dblue>b <dblue>c"]);
  expect(checkAll({ ...menu, "plugins/Ships/lang/en.yml": colors })).toEqual([]);
  expect(checkAll(menu)).toMatchObject([{ tag: "cyan" }]);
});

test.each(["<gray>Type /login <123456> now", "<gray>Mode: <god><gray>!"])("%s has no misspelt tag", (message) =>
  expect(check(message, MINIMESSAGE)).toEqual([]),
);
