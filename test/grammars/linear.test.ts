import * as grammars from "inksac/grammars";
import P from "parsimmon";
import { expect, test } from "vitest";
import { UNCLOSED } from "./unclosed.js";

const everywhere = (parser) => P.alt(parser, P.any.result(undefined)).many();

/** One for each try of a pattern, and one for each character matched. The benchmark also shows what a failed try reads. */
function stepsOf(action) {
  const original = RegExp.prototype.test;
  let steps = 0;
  RegExp.prototype.test = function (text) {
    const start = this.lastIndex;
    const matches = original.call(this, text);
    steps += 1 + Math.max(0, this.lastIndex - start);
    return matches;
  };
  try {
    action();
  } finally {
    RegExp.prototype.test = original;
  }
  return steps;
}

test.each(UNCLOSED)("%s.%s is linear in a user's many, on a run of %s", (grammar, rule, unit, end = "") => {
  const parser = everywhere(grammars[grammar][rule]);
  const stepsAt = (length) => stepsOf(() => grammars.run(parser, unit.repeat(length / unit.length) + end));
  expect(stepsAt(16_000) / stepsAt(4_000)).toBeLessThan(5);
});

test("every public parser of a construct has such a run", () => {
  const constructs = Object.entries(grammars).flatMap(([grammar, rules]) =>
    Object.keys(rules).flatMap((rule) => (rule === "message" ? [] : `${grammar}.${rule}`)),
  );
  expect(new Set(UNCLOSED.map(([grammar, rule]) => `${grammar}.${rule}`))).toEqual(new Set(constructs));
});

test("a try that skipped ahead and then matched has its whole value", () => {
  const { isolator } = grammars.allay;
  const input = `[[${"\\n".repeat(40)}](red)`;
  const found = grammars.run(everywhere(isolator), input).filter(Boolean);
  expect(found.map(({ start, content }) => [start, content.length])).toEqual([[1, 40]]);
  expect(grammars.run(P.any.then(isolator), input)).toEqual(found[0]);
});

test("what is too deep from one offset still matches from a later one", () => {
  const input = `${"[".repeat(513)}${"\\n".repeat(40)}[a](red)${"](red)".repeat(513)}`;
  const [first] = grammars.run(everywhere(grammars.allay.isolator), input).filter(Boolean);
  expect(first.start).toBe(2);
});

test("what was found in one input is not applied to another of the same length", () => {
  const inside = "a:".repeat(200);
  expect(grammars.scroll.tag._(`<${inside}abc`, 0).status).toBe(false);
  expect(grammars.scroll.tag._(`<${inside}>bc`, 0).status).toBe(true);
});
