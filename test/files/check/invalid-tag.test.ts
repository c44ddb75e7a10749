import { expect, test } from "vitest";
import { check, expectOne, MINIMESSAGE } from "./helpers.js";

test.each([
  ["<gradient:red:bleu>Hi you", '"blue"', "<gradient:red:blue>Hi you"],
  ["<hover:show_txt:'Red'>Hi</hover>", '"show_text"', "<hover:show_text:'Red'>Hi</hover>"],
  ["<color:orange>Hi you", '"gold"', undefined],
  ["<click:command:/tp %name%>Go there", "run_command, suggest_command", undefined],
  ["<#12345g>Hi you", "#rrggbb", undefined],
])("%s is invalid", (message, words, after) =>
  expectOne(check(message, MINIMESSAGE), { code: "minimessage/invalid-tag", severity: "error", words, message, after }),
);

test.each([
  "<click:open_url:<link>>Open <link></click>",
  "<click:run_command:/visit <owner> <number>>Visit it</click>",
  "<color:<team_color>>Your team</color>",
])("a placeholder may be an argument: %s", (message) => expect(check(message, MINIMESSAGE)).toEqual([]));

test.each(["<gray>Use /top <#>", "<gray>Ask in <#support>", "<gray>See <#123456789012345678>"])(
  "%s has no colour",
  (message) => expect(check(message, MINIMESSAGE)).toEqual([]),
);

test("the end of a plugin's own gradient is no invalid colour", () =>
  expect(check("<#112233>Market<#/445566>", MINIMESSAGE)).toEqual([]));
