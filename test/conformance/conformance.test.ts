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

describe.each(MESSAGE_CASES)("%s", (file) => {
  test.each(casesOf(file))("$id", (found) => {
    const wanted = found.expect;
    expect.hasAssertions();
    if (wanted.error) return expect(refusal(() => answer(found)).code).toMatch(/^[a-z]+\/[a-z-]+$/);
    const { result, codes } = reported((onDiagnostic) => answer(found, onDiagnostic));
    if (wanted.reports === false) expect(codes).toEqual([]);
    if (wanted.reports) expect(codes).toContainEqual(expect.stringMatching(new RegExp(wanted.reports)));
    if ("text" in wanted) expect(result).toBe(wanted.text);
    if (wanted.has) expect(result).toMatch(new RegExp(wanted.has));
    if (wanted.lacks) expect(result).not.toMatch(new RegExp(wanted.lacks));
    if ("exact" in wanted) expect(JSON.parse(result)).toEqual(wanted.exact);
    if ("component" in wanted) expect(look(JSON.parse(result))).toBe(look(wanted.component));
  });
});

const MOST_LOSSY = { json: 0.01, snbt: 0.01, nbt: 0.01, minimessage: 0.05, quicktext: 0.05 };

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
  expect(lossy / components.length).toBeLessThan(MOST_LOSSY[format] ?? 1);
});

test.each(casesOf("layout"))("$id", ({ input, width, wrap: limit, lines }) => {
  const component = parse(input, "minimessage");
  if (lines) expect(wrap(component, limit).map((line) => serialize(line, "plain"))).toEqual(lines);
  else expect(measure(component)).toBe(width);
});
