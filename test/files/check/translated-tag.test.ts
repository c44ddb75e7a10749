import { expect, test } from "vitest";
import { checkTranslation, expectOne } from "./helpers.js";

test.each([
  ["<red>Stop</red>", "<rot>Halt</rot>", "write <red>", "<red>Halt</red>"],
  ["<red>Stop <player>", "<красный>Стоп <player>", "write <red>", "<red>Стоп <player>"],
  ["<gray>Paid <gold>now", "<gray>Bezahlt: <betrag>", "write <gold>", undefined],
  ["<click:run_command:/go>Go", "<klick:run_command:/go>Los", "write <click>", undefined],
])("%s is not %s", (original, message, words, after) =>
  expectOne(checkTranslation([original, "<gray>Hi"], [message]), {
    code: "check/translated-tag",
    severity: "error",
    words,
    message,
    after,
  }),
);

test("two translated tags may have changed places, so neither has a fix", () => {
  const findings = checkTranslation(["<red>No <green>yes"], ["<grün>Ja <rot>nein"]);
  expect(findings.map(({ tag, fixes }) => [tag, fixes])).toEqual([
    ["grün", undefined],
    ["rot", undefined],
  ]);
});

test.each([
  ["<red>Use /pay <player>", "<red>Nutze /pay <Spieler>"],
  ["<red>Stop", "<gold>Halt"],
])("%s may become %s", (original, translation) => expect(checkTranslation([original], [translation])).toEqual([]));
