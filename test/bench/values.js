import { compile, parse } from "inksac";
import { printTable, race } from "./measure.js";
import { codeMessages, tagMessages } from "./messages.js";

const VALUES = { player: "Ana", amount: 3 };

/** A message gets two placeholders more, since not every one of the benchmark's has any. */
function row(format, messages, placeholders) {
  const inputs = messages.map((message) => `${message} ${placeholders}`);
  const times = race([
    { inputs, run: (input) => parse(input, format) },
    { inputs, run: (input) => parse(input, format, { placeholders: VALUES }) },
    { inputs: inputs.map((input) => compile(input, format)), run: (template) => template.fill(VALUES) },
  ]);
  return [format, ...times.map((time) => time.toFixed(2))];
}

export function measureValues() {
  printTable(
    "Plain placeholders, in µs a message",
    ["Format", "parse without values", "parse with values", "fill"],
    [row("minimessage", tagMessages(), "<player> <amount>"), row("ampersand", codeMessages(), "%player% {amount}")],
  );
}
