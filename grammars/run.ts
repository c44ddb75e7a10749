// Parsimmon's own `parse`, `index` and `mark` keep a global table keyed by the input, so the input `__proto__` writes
// onto Object.prototype. Every grammar is run from here instead, and positions are plain offsets.
import type Parsimmon from "parsimmon";

export type Parser<T> = Parsimmon.Parser<T>;

export interface Span {
  readonly start: number;
  readonly end: number;
}

export type TokenKind = "text" | "escape" | "tag" | "placeholder" | "punctuation" | "key" | "string" | "number";

export interface Mark extends Span {
  readonly kind: TokenKind | "invalid";
}

export interface Reply<T> {
  readonly status: boolean;
  readonly index: number;
  readonly value: T;
  readonly furthest: number;
  readonly expected: readonly string[];
}

/** A parser as Parsimmon's combinators see one another. */
export interface Steppable<T> {
  _(input: string, at: number): Reply<T>;
}

export const steppable = <T>(parser: Parser<T>): Steppable<T> => parser as unknown as Steppable<T>;

/** Thrown once a grammar is committed to a construct. Not an `Error`: backtracking must not pay for stack traces. */
export class Refusal {
  constructor(
    readonly reason: string,
    readonly span: Span,
    readonly tooDeep = false,
  ) {}
}

export interface Settings<Facts = unknown> {
  readonly maxDepth: number;
  readonly from?: number;
  /** What the grammar must know that is not in the text. */
  readonly facts?: Facts;
}

/** What the primitives share during one run. */
export class Scope {
  depth = 0;
  furthest = 0;
  backtracked = 0;
  loopEnds: Map<unknown, Int32Array> | undefined = undefined;

  constructor(
    readonly settings: Settings,
    readonly marks?: Mark[],
  ) {}
}

/** For the grammars that have no nesting. */
const FLAT: Settings = { maxDepth: 0 };

export let scope = new Scope(FLAT);

export function runIn<T>(fresh: Scope, parser: Parser<T>, input: string, from: number): Reply<T> {
  const outer = scope;
  scope = fresh;
  try {
    return steppable(parser)._(input, from);
  } finally {
    scope = outer;
  }
}

export function refusalAt(input: string, at: number, expected: string): Refusal {
  const found = at < input.length ? /[\w#.+-]{1,40}|[^]/uy : undefined;
  if (found) found.lastIndex = at;
  const text = found?.exec(input)?.[0] ?? "";
  const reason = `expected ${expected}, found ${text ? JSON.stringify(text) : "the end of the input"}`;
  return new Refusal(reason, { start: at, end: Math.min(at + text.length, input.length) });
}

/** Reads as much as the parser takes, and tells where it stopped. */
export function runPrefix<T>(parser: Parser<T>, input: string, settings: Settings): { value: T; end: number } {
  const from = settings.from ?? 0;
  const reply = runIn(new Scope(settings), parser, input, from);
  if (!reply.status) throw refusalAt(input, from, "a value");
  return { value: reply.value, end: reply.index };
}

/** Reads the whole input, or throws a `Refusal`. */
export function run<T>(parser: Parser<T>, input: string, settings = FLAT): T {
  const { value, end } = runPrefix(parser, input, settings);
  if (end < input.length) throw refusalAt(input, end, "the end of the input");
  return value;
}
