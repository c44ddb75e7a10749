import { expect, test } from "vitest";
import { checkAll, fixed } from "./helpers.js";

test.each([
  ["a: &aHello it's me # note\n", "a: '&aHello it''s me' # note\n"],
  ["a: &7Two\n  lines here\n", "a: &7Two\n  lines here\n"],
  ["a: &c\n", "a: &c\n"],
])("the code of %j is an anchor", (yaml, after) => {
  const findings = checkAll({ "a.yml": yaml });
  expect(findings).toMatchObject([{ code: "check/anchor" }]);
  expect(fixed(yaml, findings)).toBe(after);
});

test("an anchor with a name is meant", () => expect(checkAll({ "a.yml": "a: &default_size large\n" })).toEqual([]));
