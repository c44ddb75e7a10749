// Parsimmon's own `parse`, `index` and `mark` keep a global table keyed by the input, so the input `__proto__` writes
// onto Object.prototype. Every grammar is run from here instead, and positions are plain offsets.
import type P from "parsimmon";

export type Parser<T> = P.Parser<T>;

/** A part of the input, from `start` up to but not including `end`, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type TokenKind = "text" | "escape" | "tag" | "placeholder" | "punctuation" | "key" | "string" | "number";

/** A token, or a construct that is made of tokens. */
export interface Mark extends Span {
  readonly kind: string;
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
export class GrammarError {
  constructor(
    readonly reason: string,
    readonly span: Span,
    /** A limit was reached, so the text itself may be right. */
    readonly tooDeep = false,
    /** What should have stood at the span, where one thing can be named. */
    readonly expected?: string,
  ) {}
}

export interface Settings<GrammarOptions = unknown> {
  readonly maxDepth: number;
  readonly from?: number;
  /** What the grammar must know that is not in the text. */
  readonly grammarOptions?: GrammarOptions;
  /** While marks are noted, it is told how many there are. It may throw to end the run. */
  readonly checkMarkCount?: (count: number) => void;
}

export interface Marks {
  readonly tokens: Mark[];
  readonly constructs: Mark[];
}

/** What each `Memo` holds, by the length of the text that it is about. */
export type Memos = Map<object, Map<number, unknown>>;

/** One run of a `resumable` loop. */
export interface Loop {
  /** The level of nesting that it runs at. */
  readonly depth: number;
  items: number;
  /** Its last item, or the error that ended it. */
  ending: Reply<unknown> | GrammarError | undefined;
}

/** What our combinators share during one run. */
export class Scope {
  /** The whole input. A rule inside `reparse` or `enclosed` sees only a prefix of it. */
  input = "";
  /** Where the inside of the innermost `enclosed` starts. */
  textStart = 0;
  depth = 0;
  /** How far the innermost `attempt` had read when it met an error. */
  furthest = 0;
  /** How many characters have been read more than once. */
  reread = 0;
  memos: Memos | undefined = undefined;
  /** Whether a `resumable` loop may skip items, and whether one has, so that the value is incomplete. */
  maySkipItems = false;
  hasSkippedItems = false;
  readonly openLoops: Loop[] = [];

  constructor(
    readonly settings: Settings,
    /** Given only while a syntax tree is made. */
    readonly marks?: Marks,
  ) {}

  /** Ends the loops that an error has left, which are all but the first `kept`. A catch in each loop would be slow. */
  failLoops(error: GrammarError, kept = 0): void {
    for (const loop of this.openLoops.splice(kept)) loop.ending = error;
  }
}

/** For the grammars that have no nesting. */
const FLAT: Settings = { maxDepth: 0 };

export let scope = new Scope(FLAT);

/** The `grammarOptions` of the current run. */
export const grammarOptions = <GrammarOptions>(): GrammarOptions => scope.settings.grammarOptions as GrammarOptions;

export function runIn<T>(fresh: Scope, parser: Parser<T>, input: string, from: number): Reply<T> {
  const outer = scope;
  scope = fresh;
  fresh.input = input;
  try {
    return steppable(parser)._(input, from);
  } finally {
    scope = outer;
  }
}

export function grammarErrorAt(input: string, at: number, expected: string): GrammarError {
  const wordOrCharacter = /[\w#.+-]{1,40}|[^]/uy;
  wordOrCharacter.lastIndex = at;
  const text = wordOrCharacter.exec(input)?.[0] ?? "";
  const reason = `expected ${expected}, found ${text ? JSON.stringify(text) : "the end of the input"}`;
  return new GrammarError(reason, { start: at, end: Math.min(at + text.length, input.length) }, false, expected);
}

/** Reads as much as the parser takes, and tells where it stopped. */
export function runPrefix<T>(parser: Parser<T>, input: string, settings: Settings): { value: T; end: number } {
  const from = settings.from ?? 0;
  const reply = runIn(new Scope(settings), parser, input, from);
  if (!reply.status) throw grammarErrorAt(input, from, "a value");
  return { value: reply.value, end: reply.index };
}

/** Reads the whole input, or throws a `GrammarError`. */
export function run<T>(parser: Parser<T>, input: string, settings = FLAT): T {
  const { value, end } = runPrefix(parser, input, settings);
  if (end < input.length) throw grammarErrorAt(input, end, "the end of the input");
  return value;
}

/** Hands over each piece as it is read, for a flat grammar whose `piece` matches anywhere. No list is built. */
export function runEach<T>(piece: Parser<T>, input: string, reader: { take(piece: T): void }, settings = FLAT): void {
  const step = steppable(piece);
  const outer = scope;
  scope = new Scope(settings);
  try {
    for (let at = 0; at < input.length;) {
      const reply = step._(input, at);
      at = reply.index;
      reader.take(reply.value);
    }
  } finally {
    scope = outer;
  }
}
