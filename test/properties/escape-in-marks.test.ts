import fc from "fast-check";
import { escape, parse } from "inksac";
import { expect, test } from "vitest";
import { lookOf, reported } from "../helpers.js";
import { SEED } from "./arbitraries.js";

const PIECES = [
  ..."*_~|#?`\\[]()<>&§@.:-!= \n\r\t\fal1\u200b\u2028😀",
  ...["**", "__", "~~", "||", "##", "??", "](", "&c", "&gold&", "a.org", "https://a.org/", "<@1>", "¯\\_(ツ)_/¯"],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(""));

const pairs = (...marks) => marks.map((mark) => [mark, [...mark].reverse().join("")]);

/** What a dialect cannot show, and the marks that a text may stand between. */
const DIALECTS = {
  discord: {
    lost: /\u200b/g,
    marks: [...pairs("", "*", "_", "**", "__", "***", "~~", "||", "||~~__*"), ["[", "](https://b.org)"]],
  },
  minedown: {
    lost: /§(?=[\da-fk-or§]|$)/gi,
    marks: [...pairs("", "**", "##", "__", "~~", "??", "??~~**"), ["[", "](https://b.org)"], ["[**", "**](red)"]],
  },
};

const CASES = Object.entries(DIALECTS).flatMap(([format, { lost, marks }]) =>
  marks.map(([opener, closer]) => ({ format, lost, opener, closer })),
);

test.each(CASES)("$format shows an escaped text between $opener and $closer", ({ format, lost, opener, closer }) => {
  const template = `${opener}{value}${closer} end`;
  fc.assert(
    fc.property(text, (given) => {
      const { result, losses } = reported((onDiagnostic) => escape(given, format, { onDiagnostic }));
      const value = given.replace(lost, "");
      expect(losses).toEqual(value === given ? [] : ["loss/text"]);
      const wanted = parse(template, format, { placeholders: { value } });
      expect(lookOf(parse(`${opener}${result}${closer} end`, format))).toBe(lookOf(wanted));
    }),
    { seed: SEED, numRuns: 400 },
  );
});
