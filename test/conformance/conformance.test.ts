import { convert, parse, serialize, strip, toCommand } from "inksac";
import { measure, wrap } from "inksac/layout";
import { describe, expect, test } from "vitest";
import { bytes, casesOf, converted, look, MESSAGE_CASES, refusal, reported, ROUND_TRIPS } from "../helpers.js";

/** `convert`, unless `to` is "strip" or `as` names a command. */
function answer({ from, to = "json", as, input, options: given, expect: wanted }, onDiagnostic) {
  const options = { validate: !("component" in wanted || "error" in wanted), onDiagnostic, ...given };
  const data = from === "nbt" ? bytes(input) : input;
  if (as) return toCommand(parse(data, from, options), as, options);
  return to === "strip" ? strip(data, from, options) : convert(data, { from, to, ...options });
}

/** `error` is the code that is thrown, and `reports` has the codes of all diagnostics, in order. */
const EXPECTATIONS = ["error", "reports", "text", "exact", "component"];

function expectResult(result, wanted) {
  if ("text" in wanted) expect(result).toBe(wanted.text);
  if ("exact" in wanted) expect(JSON.parse(result)).toEqual(wanted.exact);
  if ("component" in wanted) expect(look(JSON.parse(result))).toBe(look(wanted.component));
}

describe.each(MESSAGE_CASES)("%s", (file) => {
  test.each(casesOf(file))("$id", (found) => {
    const wanted = found.expect;
    expect(EXPECTATIONS).toEqual(expect.arrayContaining(Object.keys(wanted)));
    expect(wanted).not.toEqual({});
    if ("error" in wanted) return expect(refusal(() => answer(found)).code).toBe(wanted.error);
    const { result, codes } = reported((onDiagnostic) => answer(found, onDiagnostic));
    if ("reports" in wanted) expect(codes).toEqual(wanted.reports);
    expectResult(result, wanted);
  });
});

/**
 * The verdicts of the game's 26.1 reader, Java 17's number formats, and corners of the other readers. `reports` is a
 * pattern for one code, or false for none. `has` and `lacks` are patterns for the output.
 */
describe.each(["edges/game", "edges/selectors", "edges/values", "edges/readers"])("%s", (file) => {
  test.each(casesOf(file))("$id", (found) => {
    const wanted = found.expect;
    expect([...EXPECTATIONS, "has", "lacks"]).toEqual(expect.arrayContaining(Object.keys(wanted)));
    expect(wanted).not.toEqual({});
    if ("error" in wanted) return expect(refusal(() => answer(found)).code).toBe("game/invalid");
    const { result, codes } = reported((onDiagnostic) => answer(found, onDiagnostic));
    if (wanted.reports === false) expect(codes).toEqual([]);
    if (wanted.reports) expect(codes).toContainEqual(expect.stringMatching(wanted.reports));
    if ("has" in wanted) expect(result).toMatch(new RegExp(wanted.has));
    if ("lacks" in wanted) expect(result).not.toMatch(new RegExp(wanted.lacks));
    expectResult(result, wanted);
  });
});

/** A reported loss excuses a case, so each format's percentage of them is held just above what it is. */
const MAX_LOSSY_PERCENT = {
  allay: 11,
  minimessage: 1.5,
  scroll: 24,
  ampersand: 50,
  section: 64,
  sponge: 12.5,
  minedown: 30,
  quicktext: 2,
  discord: 78,
  json: 0,
  snbt: 0.1,
  nbt: 0.1,
  plain: 84,
};

test.each(ROUND_TRIPS)("every expected component comes back from %s, or a loss is reported", (format) => {
  const components = MESSAGE_CASES.flatMap(casesOf).flatMap(({ expect: wanted }) =>
    "component" in wanted ? [wanted.component] : [],
  );
  let lossy = 0;
  for (const component of components) {
    const { result, losses } = converted(JSON.stringify(component), "json", format, { validate: false });
    const back = JSON.parse(convert(result, { from: format, to: "json", validate: false }));
    if (losses.length > 0) lossy++;
    else expect(look(back), String(result)).toBe(look(component));
  }
  expect((100 * lossy) / components.length).toBeLessThanOrEqual(MAX_LOSSY_PERCENT[format]);
});

test.each(casesOf("layout"))("$id", ({ input, width, wrap: limit, lines }) => {
  const component = parse(input, "minimessage");
  if (lines) expect(wrap(component, limit).map((line) => serialize(line, "plain"))).toEqual(lines);
  else expect(measure(component)).toBe(width);
});
