// The earlier names of our combinators, for the grammars that still use them.
import P from "parsimmon";
import * as extents from "./extents.js";
import { andThen, atMost, fallback, seq, skip as before } from "./fast.js";
import * as reparsing from "./reparse.js";
import type { Parser } from "./run.js";
import * as spans from "./spans.js";

export { attempt, expect, refuse } from "./commit.js";
export { skipMany } from "./extents.js";
export { alt as either, altByCharacter as byFirstCharacter, andThen as after } from "./fast.js";
export { sepBy as separated, skip as before } from "./fast.js";
export { nested, nestedIn } from "./nesting.js";
export { grammarOptions } from "./run.js";
export { match as located, match as skip, symbol, token } from "./tokens.js";

type Parts<T extends unknown[]> = [...{ [K in keyof T]: Parser<T[K]> }];
type Build<T, R> = (values: T, start: number, end: number, input: string) => R;
type Any = Parser<unknown>;

export const sequence = <T extends unknown[], R>(parts: Parts<T>, build: Build<T, R>): Parser<R> =>
  spans.mapSpan(seq<T>(...parts), build);
export const construct = <T extends unknown[], R>(kind: string, parts: Parts<T>, build: Build<T, R>): Parser<R> =>
  spans.construct(kind, seq<T>(...parts), build);
export const between = <T>(opener: Any, inner: Parser<T>, closer: Any): Parser<T> =>
  andThen(opener, before(inner, closer));
export const optional = <T>(parser: Parser<T>): Parser<T | undefined> => fallback(parser, undefined);
export const repeat = <T>(parser: Parser<T>, most = 2 ** 30 - 1): Parser<T[]> => atMost(parser, most);
export const lazy = <T>(rule: () => Parser<T>): Parser<T> => P.lazy(rule);
export const ahead = (parser: Any): Any => P.lookahead(parser);
export const when = <T>(parser: Parser<T>, test: (value: T) => boolean): Parser<T> => parser.assert(test, "");
export const balanced = (pair: string): Parser<undefined> => extents.balanced(pair[0]!, pair[1]!);
export const reparse = <T>(
  extent: Any,
  trim: number,
  inner: Parser<T>,
  finish: (value: T, input: string) => T,
): Parser<T> =>
  spans.mapSpan(reparsing.reparse(extent, inner, trim), (value, _start, _end, input) => finish(value, input));
export const enclosed = <T>(opener: Any, extent: Any, closer: Any, inner: Parser<T>): Parser<T> =>
  reparsing.enclosed({ opener, extent, closer }, inner);
export const longer = <T>(a: readonly [Any, Parser<T>], b: typeof a): Parser<T> =>
  extents.longer({ extent: a[0], parser: a[1] }, { extent: b[0], parser: b[1] });
