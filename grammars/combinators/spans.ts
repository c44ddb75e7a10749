// Where a parser matched. These stand in for Parsimmon's `mark` and `node`, which keep a global table of inputs.
import { FAILURE, parserFrom, success } from "./reply.js";
import { scope, steppable, type Parser, type Reply, type Span } from "./run.js";

type Build<T, R> = (value: T, start: number, end: number, input: string) => R;

/** As `map`, and `build` is also told where the parser matched. */
export function mapSpan<T, R>(parser: Parser<T>, build: Build<T, R>): Parser<R> {
  const step = steppable(parser);
  return parserFrom((input, start) => {
    const reply = step._(input, start);
    return reply.status ? success(reply.index, build(reply.value, start, reply.index, input)) : FAILURE;
  });
}

/** Adds `start` and `end` to the parser's value. `Object.assign` is much faster here than a spread. */
export function withSpan<T extends object>(parser: Parser<T>): Parser<T & Span> {
  return mapSpan(parser, (parts, start, end) => Object.assign({}, parts, { start, end }));
}

/** The text that the parser matched, in place of its value. */
export function sourceOf(parser: Parser<unknown>): Parser<string> {
  return mapSpan(parser, (_, start, end, input) => input.slice(start, end));
}

function noteConstruct(kind: string, start: number, end: number): void {
  const constructs = scope.marks?.constructs;
  if (constructs === undefined) return;
  // Those that end later belong to an abandoned alternative.
  while ((constructs.at(-1)?.end ?? 0) > end) constructs.pop();
  constructs.push({ kind, start, end });
}

/** Notes what the parser matched as a construct of the syntax tree. `build` is as for `mapSpan`. */
export function construct<T>(kind: string, parser: Parser<T>): Parser<T>;
export function construct<T, R>(kind: string, parser: Parser<T>, build: Build<T, R>): Parser<R>;
export function construct<T, R>(kind: string, parser: Parser<T>, build?: Build<T, R>): Parser<T | R> {
  const step = steppable(parser);
  return parserFrom((input, start): Reply<T | R> => {
    const reply = step._(input, start);
    if (!reply.status) return FAILURE;
    const built = build ? success(reply.index, build(reply.value, start, reply.index, input)) : reply;
    noteConstruct(kind, start, reply.index);
    return built;
  });
}

/** A construct whose value is the parser's named parts, with the `kind` and the span. */
export function node<Kind extends string, Parts extends object>(
  kind: Kind,
  parser: Parser<Parts>,
): Parser<{ kind: Kind } & Parts & Span> {
  return construct(kind, parser, (parts, start, end) => Object.assign({ kind }, parts, { start, end }));
}
