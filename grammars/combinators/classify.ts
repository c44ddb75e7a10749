// Runs a grammar and collects the tokens and constructs that it notes, for syntax trees.
import {
  GrammarError,
  grammarErrorAt,
  runIn,
  Scope,
  type Mark,
  type Marks,
  type Parser,
  type Settings,
  type Span,
} from "./run.js";

const MAX_ERRORS = 100;

/** The value that `run` would give, or else the error that it would throw. */
type Outcome<T> =
  { readonly value: T; readonly error: undefined } | { readonly value: undefined; readonly error: GrammarError };

/** The marks are the constructs, and then the tokens. They go on past an error. */
export type Classified<T> = Outcome<T> & { readonly marks: Mark[] };

interface Pass<T> {
  readonly outcome: Outcome<T>;
  /** The text to mark as invalid. */
  readonly invalid?: Span;
}

const oneCharacterAt = (start: number): Span => ({ start, end: start + 1 });

function failed(error: GrammarError, invalid: Span): Pass<never> {
  return { outcome: { value: undefined, error }, invalid };
}

function readFrom<T>(parser: Parser<T>, input: string, from: number, scope: Scope): Pass<T> {
  try {
    const { status, index, value } = runIn(scope, parser, input, from);
    if (!status) return failed(grammarErrorAt(input, from, "a value"), oneCharacterAt(from));
    if (index < input.length)
      return failed(grammarErrorAt(input, index, "the end of the input"), oneCharacterAt(index));
    return { outcome: { value, error: undefined } };
  } catch (error) {
    if (error instanceof GrammarError) return failed(error, error.span);
    if (!(error instanceof RangeError)) throw error;
    // The stack ran out before the limit was reached.
    const reason = `past the engine's own depth limit: ${error.message}`;
    return failed(new GrammarError(reason, { start: from, end: from }, true), oneCharacterAt(from));
  }
}

/** Marks the text of an error in a pass that began at `from`, and tells where the next pass begins. */
function markInvalid(tokens: Mark[], invalid: Span, from: number, inputLength: number): number {
  const readUpTo = Math.max(from, tokens.at(-1)?.end ?? 0);
  const isUnread = invalid.start >= readUpTo && invalid.start < inputLength;
  if (isUnread) {
    const end = Math.max(invalid.end, invalid.start + 1);
    tokens.push({ kind: "invalid", start: invalid.start, end });
    return end;
  }
  const index = tokens.findLastIndex(({ start }) => start <= invalid.start);
  if (index >= 0) tokens[index] = { ...tokens[index]!, kind: "invalid" };
  return Math.max(readUpTo, from + 1);
}

/** `run` and `classify` in one reading. After an error its text is marked invalid, and `recovery` reads on. */
export function runAndClassify<T>(
  parser: Parser<T>,
  input: string,
  settings: Settings,
  recovery: Parser<unknown> = parser,
): Classified<T> {
  const marks: Marks = { tokens: [], constructs: [] };
  let from = settings.from ?? 0;
  const first = readFrom(parser, input, from, new Scope(settings, marks));
  let { invalid } = first;
  for (let errors = 1; invalid; errors++) {
    from = markInvalid(marks.tokens, invalid, from, input.length);
    if (errors === MAX_ERRORS || from >= input.length) break;
    invalid = readFrom(recovery, input, from, new Scope(settings, marks)).invalid;
  }
  // A construct is noted when it ends, so of two with one span the later is the outer.
  return { ...first.outcome, marks: marks.constructs.reverse().concat(marks.tokens) };
}

/** The constructs and the tokens that a grammar reads, in broken input too. */
export function classify(
  parser: Parser<unknown>,
  input: string,
  settings: Settings,
  recovery?: Parser<unknown>,
): Mark[] {
  return runAndClassify(parser, input, settings, recovery).marks;
}
