import { expect, test } from "vitest";
import { checkAll, fixed } from "./helpers.js";

test.each([
  ['{"a":"5% or 9% for %s"}', "error", '{"a":"5%% or 9%% for %s"}'],
  ['{"a":"Only 5%"}', "warning", '{"a":"Only 5%%"}'],
  ['{"a":"%s met %z"}', "error", '{"a":"%s met %z"}'],
])("%s has a bare %%", (json, severity, after) => {
  const findings = checkAll({ "lang/en_us.json": json });
  expect(findings).toMatchObject([{ code: "check/format", severity }]);
  expect(fixed(json, findings)).toBe(after);
});

test("a plugin's file may have one", () => expect(checkAll({ "shop.json": '{"a":"5% for %s"}' })).toEqual([]));

test.each([
  ["plugins/Ships/lang/en_us.json", 0],
  ["plugins/Ships/pack/assets/ships/lang/en_us.json", 1],
])("%s has %i findings", (path, count) => expect(checkAll({ [path]: '{"a":"5% for %s"}' })).toHaveLength(count));
