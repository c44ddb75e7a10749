import { expect, test } from "vitest";
import { check, expectOne, MINIMESSAGE } from "./helpers.js";

test.each([
  ["<red>Hi you</blue>", "write </red>, or remove it", undefined],
  ["Hi you</blue>", "remove it, or add <blue>", undefined],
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
