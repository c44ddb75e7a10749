import { expect, test } from "vitest";
import { AMPERSAND, check, expectOne } from "./helpers.js";

test.each([
  ["&zHello you", '"&z"', undefined],
  ["&7Hi %name%&q!", '"&q"', undefined],
  ["& cHello you", "write &c", "&cHello you"],
  ["^7Hello you", "write &7", undefined],
])("%s has no code", (message, words, after) =>
  expectOne(check(message, AMPERSAND), { code: "check/unknown-code", severity: "warning", words, message, after }),
);

test.each([
  [["&7Salt & pepper"]],
  [["&7Rock&gravel"]],
  [["&7a &gt; b"]],
  [["&uOne two", "&uThree four", "&uFive six"]],
])("%s is meant", (messages) => expect(check(messages, AMPERSAND)).toEqual([]));
