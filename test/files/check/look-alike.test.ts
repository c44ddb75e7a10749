import { expect, test } from "vitest";
import { AMPERSAND, check, expectOne } from "./helpers.js";

test.each([
  ["&сСтоп тут", "&cСтоп тут"],
  // The letter may be the word's, and the code lost.
  ["&7Это &корабль", undefined],
  ["&7Иди &с нами", undefined],
  ["&сStop now", "&cStop now"],
  ["&l&еLook here", "&l&eLook here"],
  ["§аWell done", "§aWell done"],
  ["&7It ＆bis so", "&7It &bis so"],
])("%s only looks like a code", (message, after) =>
  expectOne(check(message, AMPERSAND), {
    code: "check/look-alike",
    severity: "warning",
    words: "Latin",
    message,
    after,
  }),
);

test("an & between two words is no code", () => expect(check("&7Чай&кофе тут", AMPERSAND)).toEqual([]));

test("wide markers are one finding in a file, whatever their letters", () =>
  expect(check(["＆a Open", "＆c Closed", "&7Wait"])).toMatchObject([{ otherPlaces: [{ line: 2 }] }]));
