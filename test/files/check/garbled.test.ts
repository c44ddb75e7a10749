import { expect, test } from "vitest";
import { check, expectOne, fixed, yamlOf } from "./helpers.js";

test.each([
  ["Â§cStop", '"§"', "§cStop"],
  ["&7Un garÃ§on", '"ç"', "&7Un garçon"],
  ["Ã‚Â§cTwice", '"§"', "§cTwice"],
  ["&aâœ” Done", '"✔"', "&a✔ Done"],
  ["&aÐ”Ð°", '"Да"', "&aДа"],
  ["&7Gr\ufffdn", "type that character again", undefined],
])("%s is garbled", (message, words, after) =>
  expectOne(check(message), { code: "check/garbled", severity: "error", words, message, after }),
);

test.each(["§6CAFÉ§7 open", "§6AMANHÃ§7 sim", "§6Spaß§7 hier", "&7„Gruß“ an alle", "&7été\u00a0»"])(
  "%s is meant as it is",
  (message) => expect(check(message)).toEqual([]),
);

test("a garbled file has one finding, whose fix restores all of it", () => {
  const messages = ["&aGrÃ¼n", "&7Fine", "&cGrÃ¶ÃŸe"];
  const findings = check(messages);
  expect(findings).toMatchObject([{ line: 1, message: expect.stringContaining("2 places, on lines 1 and 3") }]);
  expect(fixed(yamlOf(messages), findings)).toBe(yamlOf(["&aGrün", "&7Fine", "&cGröße"]));
});

test("there is no fix if a code page was named, since that name may be the mistake", () =>
  expect(check("&aGrÃ¼n", { encoding: "latin1" }).map(({ code, fixes }) => [code, fixes])).toEqual([
    ["check/garbled", undefined],
  ]));

test("the sign for a lost character is no mistake in a row of a font, but is in text without spaces", () => {
  expect(check("αβγδεζηθ\ufffdικλ\0\0")).toEqual([]);
  expect(check("&c商店已\ufffd关闭请稍后再来")).toMatchObject([{ code: "check/garbled" }]);
});
