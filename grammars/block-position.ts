// The game's block positions, such as `10 ~-1 ~` and `^ ^ ^2.5`.
//
//   position = world " " world " " world | local " " local " " local
//   world    = integer | "~" [decimal]
//   local    = "^" [decimal]
import P from "parsimmon";
import { decimal, integer } from "./brigadier.js";
import type { Parser } from "./combinators/run.js";
import { match, symbol } from "./combinators/tokens.js";

const offset = decimal.fallback(0);
/** The game reads nothing before a space as 0. */
const omitted = match(/(?= )/);

const world = P.alt<unknown>(integer, symbol("~").then(offset), omitted);
const local = symbol("^").then(offset);

const threeOf = (axis: Parser<unknown>): Parser<unknown> => P.seq(axis, symbol(" "), axis, symbol(" "), axis);

export const blockPosition = threeOf(world).or(threeOf(local));
