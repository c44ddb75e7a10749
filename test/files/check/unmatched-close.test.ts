import { expect, test } from "vitest";
import { check, expectOne, MINIMESSAGE } from "./helpers.js";

test.each([
  ["<red>Hi you</blue>", "write </red>, or remove it", undefined],
  ["Hi you</blue>", "remove it, or add <blue>", undefined],
  ["<insert:x>Hi you</i>", "write </insert>, or remove it", undefined],
  ["<b>Hi you</bold>", "write </b>", "<b>Hi you</b>"],
  ["<gray>Hi you</grey>", "write </gray>", "<gray>Hi you</gray>"],
])("%s closes nothing", (message, words, after) =>
  expectOne(check(message, MINIMESSAGE), {
    code: "minimessage/unmatched-close",
    severity: "error",
    words,
    message,
    after,
  }),
);

test.each([
  ["a part of another message", "</gray><gold> and </gold><gray>"],
  ["the end of another setting", "</green>"],
  ["a reset that is closed again", "<b>Name <reset>id</reset></b>"],
  ["a tag that a placeholder names", "<{color}>Hi you</red>"],
])("%s is left", (_, message) => expect(check(message, MINIMESSAGE)).toEqual([]));

test("a reset closes tags, unless the plugin has tags of its own", () => {
  const message = "<b>Name <reset>id</b>";
  expect(check([message], MINIMESSAGE)).toMatchObject([{ code: "minimessage/unmatched-close" }]);
  expect(check([message, "<dblue>a <dblue>b <dblue>c"], MINIMESSAGE)).toEqual([]);
});

test("a setting that only switches styles off ends what another began", () =>
  expect(check("<!u></gradient>", MINIMESSAGE)).toEqual([]));
