import fc from "fast-check";
import { casesOf, MESSAGE_CASES } from "../helpers.js";

/** A short seeded run by default. `npm run fuzz` sets FUZZ_RUNS and takes a new seed, which a failure prints. */
export const settings = (share = 1) =>
  process.env.FUZZ_RUNS
    ? { numRuns: Math.ceil(Number(process.env.FUZZ_RUNS) * share) }
    : { numRuns: Math.ceil(500 * share), seed: 7 };

const FRAGMENTS = [
  ..."<>/\\'\":,=[](){}&§#@$%!-.~^;|* \n\r\t\0a1e\ud83d\ude00\ufeff\ue000",
  ..."__proto__ constructor toString 99999999999 1e999 null true \\u00 \\N{ <gradient: <hover:show_text: </ &{ &x {$ @p ]( ** __ || ` <; ${ \x1b[ #ALLAYDEFS\n".split(
    " ",
  ),
];
const fragment = fc.constantFrom(...FRAGMENTS);

export const noise = fc.array(fragment, { maxLength: 24 }).map((pieces) => pieces.join(""));

/** A seed with pieces cut, repeated, swapped for fragments, or taken from another seed. */
export function mutationsOf(seeds) {
  const seed = fc.constantFrom(...seeds);
  const change = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(
      fragment,
      fc.constantFrom(0, 2, 3),
      seed.map((other) => other.slice(0, 40)),
    ),
  );
  return fc.tuple(seed, fc.array(change, { maxLength: 4 })).map(([start, changes]) =>
    changes.reduce((text, [place, length, insert]) => {
      const at = place % (text.length + 1);
      const piece = typeof insert === "number" ? text.slice(at, at + length).repeat(insert) : insert;
      return text.slice(0, at) + piece + text.slice(at + (typeof insert === "number" ? length : length % 3));
    }, start),
  );
}

const CASES = [
  ...MESSAGE_CASES.flatMap(casesOf),
  {
    from: "ansi",
    input: "\x1b[1;38;5;208mHot\x1b[22;39m \x1b[38;2;1;2;3;44mcold\x1b[0m\x1b]8;;https://a.b\x07c\x1b[2K",
  },
  { from: "motd", input: "a=1\nmotd=\\u00A7cHi\\n§lyou\n" },
];

export const seedsFor = (format) =>
  CASES.filter(({ from }) => from === format)
    .map(({ input }) => input)
    .filter((input) => input.length < 1500);
