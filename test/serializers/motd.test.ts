import { parse, strip, tokenize } from "inksac";
import { expect, test } from "vitest";
import { refusal } from "../helpers.js";

// The expected values are those of java.util.Properties in Java 17.
test.each([
  ["motd=a\nnote=b\\\n  motd=c", "a"],
  ["motd=a\nnote=b\\\\\nmotd=c", "c"],
  ["# note \\\nmotd=a", "a"],
  ["note=b\\\n\nmotd=a", "a"],
  ["motd=a\\\r\n\t #b", "a#b"],
  ["mo\\\n td \\\n = \\\n a", "a"],
  ["mot\\u0064:a", "a"],
  ["motd=\\u00\\\n 41", "A"],
  ["motd=a\u2028motd=b", "a\u2028motd=b"],
  ["motd==a", "=a"],
  ["motd=a\\", "a"],
  ["motd=a\nmotd", ""],
])("%j has the value %j", (file, value) => expect(strip(file, "motd")).toBe(value));

test.each(["note=\\\nmotd=a", "motd\\=a", "! motd=a", "MOTD=a"])("%j has no motd", (file) =>
  expect(refusal(() => parse(file, "motd")).code).toBe("motd/missing"),
);

test("only a real key is a key token", () =>
  expect(tokenize("a=\\\nmotd=b\nmotd=c", "motd").filter(({ kind }) => kind === "key")).toMatchObject([
    { start: 11, end: 16 },
  ]));
