import { expect, test } from "vitest";
import { check, expectOne } from "./helpers.js";

test.each([
  ["minimessage", "<#336699cc>Hi you", "warning", "write #336699"],
  ["minimessage", "<#f80>Hi you", "warning", "write #ff8800"],
  ["minimessage", "<gradient:#336699:#12345>Hi you", "warning", "#rrggbb"],
  ["ampersand", "&#33669&lHi you", "error", "six digits"],
  ["ampersand", "{#336699cc}Hi you", "error", "six digits"],
  ["ampersand", "&x&3&3&6&6&9Hi you", "error", "six digits"],
  ["ampersand", "&#336699ffHello you", "warning", "write #336699"],
])("%s: %s", (from, message, severity, words) =>
  expectOne(check(message, { from }), { code: "check/misspelt", severity, words, message }),
);

test.each([
  ["minimessage", "<shadow:#336699cc>Hi you"],
  ["ampersand", "&#336699bed and &#33669910 coins"],
  ["ampersand", "&#336699de&#3366aaar friend"],
  ["ampersand", "&7Go &#8594; there"],
])("%s: %s is right", (from, message) => expect(check(message, { from })).toEqual([]));
