// The numbers and strings of Brigadier, the game's command parser. Selectors, paths and positions are made of them.
//
//   integer = ["-"] digits, within 32 bits
//   decimal = ["-"] (digits ["." [digits]] | "." digits)
//   word    = (letter | digit | "_" | "." | "+" | "-")*
//   quoted  = text in either kind of quotes, in which only that quote and "\" have an escape
import { match } from "./combinators/tokens.js";

export const integer = match(/-?\d+/)
  .map(Number)
  .assert((value) => value === (value | 0), "a 32-bit integer");

/** Two dots after the digits belong to a range. */
export const decimal = match(/-?(?:\d+(?:\.(?!\.)\d*)?|\.\d+)/).map(Number);

export const word = match(/[\w.+-]*/);

export const quoted = match(/"[^"\\]*(?:\\["\\][^"\\]*)*"|'[^'\\]*(?:\\['\\][^'\\]*)*'/).map((text) =>
  text.slice(1, -1).replace(/\\(.)/g, "$1"),
);
