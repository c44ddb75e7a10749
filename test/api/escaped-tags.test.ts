import { parse } from "inksac";
import { expect, test } from "vitest";
import { warnOfEscapedTag } from "../../src/api/escaped-tags.js";
import { BUILT_IN } from "../../src/api/formats.js";
import { Call } from "../../src/core/context.js";
import { reported } from "../helpers.js";

function warnings(input, { from = "ampersand", to = "minimessage", ...options } = {}) {
  const conversion = { source: BUILT_IN.get(from, "read"), target: BUILT_IN.get(to, "write"), options };
  const component = parse(input, from, options);
  return reported((onDiagnostic) => warnOfEscapedTag(component, conversion, new Call({ onDiagnostic }, input)))
    .diagnostics;
}

test.each([
  ["&7Pay <amount> to <gold>Ana <b>now", "gold", 18, 24],
  ["<#12ab34>Hi &lyou", "#12ab34", 0, 9],
  ["&a<hover:show_text:'<b>x'>Hi", "hover", 2, 26],
  ["&a<!italic>Hi", "italic", 2, 11],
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
