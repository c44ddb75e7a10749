import { convert, formats, InksacError, parse, serialize } from "inksac";
import * as grammars from "inksac/grammars";
import P from "parsimmon";
import { UNCLOSED } from "../grammars/unclosed.js";
import { printTable, race } from "./measure.js";
import { WORST_CASES } from "./worst-cases.js";

const USUAL =
  "<gray>[<gold>Shop</gold>] <hover:show_text:'<green>Click to buy'>Sold <b>3</b> items</hover> <gradient:red:blue>today</gradient></gray> ";
const SIZES = [1, 10, 100];

/** Nanoseconds for each unit of size. Linear growth shows as a row that does not rise. */
function row(labels, inputs, sizes, run, rounds = 9, warmUp = 6) {
  const jobs = inputs.map((input, i) => ({ inputs: Array(Math.ceil(sizes.at(-1) / sizes[i])).fill(input), run }));
  return [...labels, ...race(jobs, rounds, warmUp).map((time, i) => ((1000 * time) / sizes[i]).toFixed(1))];
}

export function showScaling() {
  const components = SIZES.map((times) => parse(USUAL.repeat(times), "minimessage"));
  const sizes = SIZES.map((times) => times * USUAL.length);
  const rows = formats()
    .filter(({ writes }) => writes)
    .flatMap(({ name, reads }) => [
      ...(reads
        ? [
            row(
              [`read ${name}`],
              components.map((component) => serialize(component, name)),
              sizes,
              (input) => parse(input, name),
            ),
          ]
        : []),
      row([`write ${name}`], components, sizes, (component) => serialize(component, name)),
    ]);
  printTable(
    "Growth with size, in ns for each character of the source message",
    ["Job", ...SIZES.map((times) => `${times}×`)],
    rows,
  );

  const lengths = [2_000, 20_000, 200_000];
  const worst = WORST_CASES.map(([from, name, make]) => {
    let outcome = "read";
    const run = (input) => {
      try {
        return convert(input, { from, to: "json" });
      } catch (error) {
        if (!(error instanceof InksacError)) throw error;
        return (outcome = error.code);
      }
    };
    return [...row([from, name], lengths.map(make), lengths, run, 3, 1), outcome];
  });
  printTable(
    "Worst cases to JSON, in ns a character",
    ["Format", "Input", ...lengths.map((length) => `${length / 1000} k`), "Outcome"],
    worst,
  );

  const repeated = UNCLOSED.map(([grammar, rule, unit, end = ""]) => {
    const parser = P.alt(grammars[grammar][rule], P.any).many();
    const inputs = lengths.map((length) => unit.repeat(length / unit.length) + end);
    // A public parser remembers its latest input, so another is read in between.
    const run = (input) => [input, " "].map((text) => grammars.run(parser, text));
    return row([`${grammar}.${rule}`, unit.slice(0, 24) + end], inputs, lengths, run, 1, 0);
  });
  printTable(
    "Public parsers tried at every offset, in ns a character",
    ["Parser", "A run of", ...lengths.map((length) => `${length / 1000} k`)],
    repeated,
  );
}
