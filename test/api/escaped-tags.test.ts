import { expect, test } from "vitest";
import { converted } from "../helpers.js";

const warnings = (input, { from = "ampersand", to = "minimessage", ...options } = {}) =>
  converted(input, from, to, options).diagnostics;

test("the tag is escaped, and the warning says how to have it read", () =>
  expect(converted("§7Pay <gold>Ana", "section", "minimessage")).toMatchObject({
    result: "<gray>Pay \\<gold>Ana",
    diagnostics: [{ severity: "warning", message: expect.stringMatching(/"<gold>" is text in section.*mixed/) }],
  }));

test.each([
  ["&7Pay <amount> to <gold>Ana <b>now", "gold", 18, 24],
  ["<#12ab34>Hi &lyou", "#12ab34", 0, 9],
  ["&a<hover:show_text:'<b>x'>Hi", "hover", 2, 26],
  ["&a<!italic>Hi", "italic", 2, 11],
  ["&7[<gold> Shop </gold>]", "gold", 3, 9],
])("the first tag of %j is reported", (input, tag, start, end) =>
  expect(warnings(input)).toMatchObject([{ code: "hint/other-dialect", tag, span: { start, end } }]),
);

test.each([
  ["a placeholder", "&aHi <player>!", {}],
  ["a name that is a tag only with arguments", "&aPress <key>!", {}],
  ["a command's usage", "&c/dye <red><green><blue>", {}],
  ["a word in a sentence", "&cThe value <red> is wrong", {}],
  ["a tag that mixed reads", "<red>Hi &lyou", { mixed: true }],
  ["a colour that pluginHex reads", "<#12ab34>Hi", { pluginHex: true }],
  ["a filled placeholder", "&a<red>%", { placeholders: { red: "12" } }],
  ["a tag in a value", "&a{said}", { placeholders: { said: "<red>hi" } }],
  ["a target without tags", "<red>Hi", { to: "section" }],
  ["plain text", "<red>Hi", { from: "plain" }],
  ["a tag that its author escaped", "\\<red>Hi", { from: "minimessage" }],
])("%s is not reported", (_, input, options) => expect(warnings(input, options)).toEqual([]));
