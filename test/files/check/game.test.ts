import { expect, test } from "vitest";
import { check, expectOne, MINIMESSAGE } from "./helpers.js";

const link = (address) => `<click:open_url:${address}>Our site`;

test.each([
  ["'example.org/a'", 'write "https://example.org/a"', "'https://example.org/a'"],
  ["htps://example.org", 'write "https://example.org"', "https://example.org"],
  ["'ftp://example.org'", 'write "https://example.org"', undefined],
  ["'https://example.org/a b'", '"%20"', undefined],
  ["‘https://example.org’", "straight quotes", undefined],
])("the link %s is rejected", (address, words, after) => {
  const message = link(address);
  const expected = { code: "check/rejected", severity: "error", words, message, after: after && link(after) };
  expectOne(check(message, MINIMESSAGE), expected);
});

test("a whole address is not", () => expect(check(link("'https://example.org/a'"), MINIMESSAGE)).toEqual([]));
