// What our own combinators are made from.
import P from "parsimmon";
import type { Parser, Reply } from "./run.js";

// Our errors come from `expect`, so a reply lists no expectations. Parsimmon unites and sorts the lists of two replies
// whenever their `furthest` is equal, which would be most of its work. NaN is equal to nothing.
const NOWHERE = NaN;
const NO_EXPECTATIONS: readonly string[] = [];

export function success<T>(index: number, value: T): Reply<T> {
  return { status: true, index, value, furthest: NOWHERE, expected: NO_EXPECTATIONS };
}

/** Shared by all parsers. Parsimmon's `lookahead` writes to its `index` and `value`, so read only its `status`. */
export const FAILURE: Reply<never> = { ...success(-1, null as never), status: false };

export function parserFrom<T>(action: (input: string, at: number) => Reply<T>): Parser<T> {
  return P(action as (input: string, at: number) => P.Reply<T>);
}
