// Parsimmon parsers for the hot paths. The stock combinators slice the input for each regular expression and merge
// sets of expectations at each step; these do neither, and errors come from `expect` instead.
import Parsimmon from "parsimmon";
import { GrammarError, grammarErrorAt, scope, steppable, type Parser, type Reply, type TokenKind } from "./run.js";

const NOTHING_EXPECTED: readonly string[] = [];
const MISS: Reply<never> = { status: false, index: -1, value: null as never, furthest: -1, expected: NOTHING_EXPECTED };

function hit<T>(index: number, value: T): Reply<T> {
  return { status: true, index, value, furthest: -1, expected: NOTHING_EXPECTED };
}

function primitive<T>(action: (input: string, at: number) => Reply<T>): Parser<T> {
  return Parsimmon(action as (input: string, at: number) => Parsimmon.Reply<T>);
}

function mark(kind: TokenKind, start: number, end: number): void {
  const { marks } = scope;
  if (marks === undefined || start === end) return;
  // Marks that reach past this one's start belong to an abandoned alternative.
  for (const list of [marks.tokens, marks.constructs]) while ((list.at(-1)?.end ?? 0) > start) list.pop();
  marks.tokens.push({ kind, start, end });
}

/** One match of a pattern: its text, or what `build` makes of it. */
export function token(kind: TokenKind, pattern: RegExp): Parser<string>;
export function token<T>(
  kind: TokenKind,
  pattern: RegExp,
  build: (text: string, start: number, end: number) => T,
): Parser<T>;
export function token<T>(
  kind: TokenKind,
  pattern: RegExp,
  build?: (text: string, start: number, end: number) => T,
): Parser<T | string> {
  const sticky = new RegExp(pattern.source, `${pattern.flags}y`);
  return primitive((input, at) => {
    sticky.lastIndex = at;
    if (!sticky.test(input)) return MISS;
    const end = sticky.lastIndex;
    mark(kind, at, end);
    const text = input.slice(at, end);
    return hit(end, build ? build(text, at, end) : text);
  });
}

/** One match of a pattern, for a `build` that needs only its place or a part of it. */
export function located<T>(pattern: RegExp, build: (input: string, start: number, end: number) => T): Parser<T> {
  const sticky = new RegExp(pattern.source, "y");
  return primitive((input, at) => {
    sticky.lastIndex = at;
    return sticky.test(input) ? hit(sticky.lastIndex, build(input, at, sticky.lastIndex)) : MISS;
  });
}

/** One match of a pattern that only has to be there. */
export const skip = (pattern: RegExp): Parser<undefined> => located(pattern, () => undefined);

/** Fixed punctuation. */
export function symbol(text: string): Parser<string> {
  return primitive((input, at) => {
    if (!input.startsWith(text, at)) return MISS;
    mark("punctuation", at, at + text.length);
    return hit(at + text.length, text);
  });
}

/** The first alternative that matches. */
export function either<T extends unknown[]>(...alternatives: { [K in keyof T]: Parser<T[K]> }): Parser<T[number]> {
  const steps = alternatives.map(steppable);
  return primitive((input, at) => {
    for (let i = 0; i < steps.length; i++) {
      const reply = steps[i]!._(input, at);
      if (reply.status) return reply;
    }
    return MISS;
  });
}

/** Chooses by the next character. Each key lists the characters, all below U+0100, that lead to its parser. */
export function byFirstCharacter<T>(choices: Record<string, Parser<T>>, otherwise: Parser<T>): Parser<T> {
  const fallback = steppable(otherwise);
  const table = Array.from({ length: 256 }, () => fallback);
  for (const [characters, parser] of Object.entries(choices)) {
    for (const character of characters) table[character.charCodeAt(0)] = steppable(parser);
  }
  return primitive((input, at) => {
    const code = at < input.length ? input.charCodeAt(at) : 256;
    return (code < 256 ? table[code]! : fallback)._(input, at);
  });
}

/** Each part in turn. */
export function sequence<T extends unknown[], R>(
  parts: [...{ [K in keyof T]: Parser<T[K]> }],
  build: (values: T, start: number, end: number, input: string) => R,
): Parser<R> {
  const steps = (parts as Parser<unknown>[]).map(steppable);
  return primitive((input, start) => {
    const values = new Array<unknown>(steps.length);
    let at = start;
    for (let i = 0; i < steps.length; i++) {
      const reply = steps[i]!._(input, at);
      if (!reply.status) return MISS;
      values[i] = reply.value;
      at = reply.index;
    }
    return hit(at, build(values as T, start, at, input));
  });
}

/** The value of `inner`, which stands between two parts that only have to be there. */
export function between<T>(opener: Parser<unknown>, inner: Parser<T>, closer: Parser<unknown>): Parser<T> {
  return after(opener, before(inner, closer));
}

/** The value of `parser`, which follows `lead`. */
export function after<T>(lead: Parser<unknown>, parser: Parser<T>): Parser<T> {
  const [first, second] = [steppable(lead), steppable(parser)];
  return primitive((input, at) => {
    const reply = first._(input, at);
    return reply.status ? second._(input, reply.index) : MISS;
  });
}

/** The value of `parser`, which `trail` follows. */
export function before<T>(parser: Parser<T>, trail: Parser<unknown>): Parser<T> {
  const [first, second] = [steppable(parser), steppable(trail)];
  return primitive((input, at) => {
    const reply = first._(input, at);
    const rest = reply.status ? second._(input, reply.index) : MISS;
    return rest.status ? hit(rest.index, reply.value) : MISS;
  });
}

/** A `sequence` that is a node of the syntax tree. */
export function construct<T extends unknown[], R>(
  kind: string,
  parts: [...{ [K in keyof T]: Parser<T[K]> }],
  build: (values: T, start: number, end: number, input: string) => R,
): Parser<R> {
  return sequence<T, R>(parts, (values, start, end, input) => {
    const node = build(values, start, end, input);
    const constructs = scope.marks?.constructs;
    while (constructs && (constructs.at(-1)?.end ?? 0) > end) constructs.pop();
    constructs?.push({ kind, start, end });
    return node;
  });
}

export function optional<T>(parser: Parser<T>): Parser<T | undefined> {
  const step = steppable(parser);
  return primitive((input, at): Reply<T | undefined> => {
    const reply = step._(input, at);
    return reply.status ? reply : hit(at, undefined);
  });
}

/** Zero or more, up to `most`. */
export function repeat<T>(parser: Parser<T>, most = 2 ** 30 - 1): Parser<T[]> {
  const step = steppable(parser);
  return primitive((input, at) => {
    const values: T[] = [];
    while (at < input.length && values.length < most) {
      const reply = step._(input, at);
      if (!reply.status) break;
      values.push(reply.value);
      at = reply.index;
    }
    return hit(at, values);
  });
}

/** Zero or more with a separator between. `required` names what must follow a separator; without it, nothing need. */
export function separated<T>(parser: Parser<T>, separator: Parser<unknown>, required?: string): Parser<T[]> {
  const [item, gap] = [steppable(parser), steppable(separator)];
  return primitive((input, at) => {
    const values: T[] = [];
    for (;;) {
      const reply = item._(input, at);
      if (!reply.status && required && values.length > 0) throw grammarErrorAt(input, at, required);
      if (!reply.status) return hit(at, values);
      values.push(reply.value);
      const next = gap._(input, reply.index);
      if (!next.status) return hit(reply.index, values);
      at = next.index;
    }
  });
}

const LONG_LOOP = 256;

/**
 * Steps over zero or more pieces. A long loop remembers where it ended, so a grammar that gives up a construct and
 * reads its inside again stays linear.
 */
export function skipMany(piece: Parser<unknown>): Parser<undefined> {
  const step = steppable(piece);
  return primitive((input, start) => {
    let ends = scope.loopEnds?.get(piece);
    const visited: number[] = [];
    let at = start;
    const { base } = scope;
    while (!ends?.[at - base]) {
      const reply = step._(input, at);
      if (!reply.status) break;
      visited.push(at);
      at = reply.index;
    }
    const end = ends?.[at - base] || at;
    if (end - start > LONG_LOOP) {
      if (!ends) (scope.loopEnds ??= new Map()).set(piece, (ends = new Int32Array(input.length + 1 - base)));
      for (const position of visited) ends[position - base] = end;
    }
    return hit(end, undefined);
  });
}

/** Commits: if the parser does not match here, the input is refused. */
export function expect<T>(parser: Parser<T>, expected: string): Parser<T> {
  const step = steppable(parser);
  return primitive((input, at) => {
    const reply = step._(input, at);
    if (reply.status) return reply;
    scope.furthest = Math.max(scope.furthest, at);
    throw grammarErrorAt(input, at, expected);
  });
}

/** Refuses the input from inside a `build` function. */
export function refuse(reason: string, start: number, end: number, readUpTo = end): never {
  scope.furthest = Math.max(scope.furthest, readUpTo);
  throw new GrammarError(reason, { start, end });
}

/** Undoes commitment: a refusal inside is only a miss. Attempts can nest, so the text read in vain is capped. */
export function attempt<T>(parser: Parser<T>): Parser<T> {
  const step = steppable(parser);
  return primitive((input, at) => {
    const { depth, furthest } = scope;
    scope.furthest = at;
    try {
      return step._(input, at);
    } catch (error) {
      if (!(error instanceof GrammarError) || error.tooDeep) throw error;
      scope.depth = depth;
      scope.backtracked += scope.furthest - at;
      if (scope.backtracked < 4 * input.length + 65536) return MISS;
      throw new GrammarError("too many unfinished constructs lie inside one another", { start: at, end: at }, true);
    } finally {
      scope.furthest = Math.max(scope.furthest, furthest);
    }
  });
}

/** As `between`, for one level of nesting that counts against the run's limit. It is one step, to spare the stack. */
export function nestedIn<T>(opener: Parser<unknown>, inner: Parser<T>, closer: Parser<unknown>): Parser<T> {
  const [open, step, close] = [steppable(opener), steppable(inner), steppable(closer)];
  return primitive((input, at) => {
    const opened = open._(input, at);
    if (!opened.status) return MISS;
    if (++scope.depth > scope.settings.maxDepth) {
      throw new GrammarError("nested deeper than limits.depth", { start: at, end: at }, true);
    }
    const reply = step._(input, opened.index);
    scope.depth--;
    const closed = reply.status ? close._(input, reply.index) : MISS;
    return closed.status ? hit(closed.index, reply.value) : MISS;
  });
}

const nothing = primitive((_, at) => hit(at, undefined));

export const nested = <T>(parser: Parser<T>): Parser<T> => nestedIn(nothing, parser, nothing);

/** The `grammarOptions` of the current run. */
export const grammarOptions = <GrammarOptions>(): GrammarOptions => scope.settings.grammarOptions as GrammarOptions;

export const lazy = <T>(rule: () => Parser<T>): Parser<T> => Parsimmon.lazy(rule);

/** Reads the text that `extent` matched once more with `inner`, which does not see its last `trim` characters. */
export function reparse<T>(
  extent: Parser<unknown>,
  trim: number,
  inner: Parser<T>,
  finish: (value: T, input: string) => T,
): Parser<T> {
  const [outer, step] = [steppable(extent), steppable(inner)];
  return primitive((input, at) => {
    const found = outer._(input, at);
    if (!found.status) return MISS;
    return hit(found.index, finish(step._(input.slice(0, found.index - trim), at).value, input));
  });
}

/** Matches, taking nothing, where the parser would. */
export function ahead(parser: Parser<unknown>): Parser<undefined> {
  const step = steppable(parser);
  return primitive((input, at) => (step._(input, at).status ? hit(at, undefined) : MISS));
}

/**
 * Finds the end of a construct with `extent`, and then reads its inside with `inner`, to which that end is the end of
 * the input. Each level reads its text again, so the total is capped.
 */
export function enclosed<T>(
  opener: Parser<unknown>,
  extent: Parser<unknown>,
  closer: Parser<unknown>,
  inner: Parser<T>,
): Parser<T> {
  const [open, skip, close, step] = [steppable(opener), steppable(extent), steppable(closer), steppable(nested(inner))];
  return primitive((input, at) => {
    const opened = open._(input, at);
    const inside = opened.status ? skip._(input, opened.index) : MISS;
    if (!inside.status || !close._(input, inside.index).status) return MISS;
    const { base, loopEnds } = scope;
    if ((scope.backtracked += inside.index - opened.index) > 16 * scope.input.length + 2 ** 21)
      throw new GrammarError("too much text lies inside too many constructs", { start: at, end: at }, true);
    [scope.base, scope.loopEnds] = [opened.index, undefined];
    const { value } = step._(input.slice(0, inside.index), opened.index);
    [scope.base, scope.loopEnds] = [base, loopEnds];
    // Reading the inside took back the closer's mark.
    return hit(close._(input, inside.index).index, value);
  });
}

/** For each offset, that of the first closing bracket from there on that nothing opens, or 0. */
function closersIn(input: string, [opener, closer]: string): Int32Array {
  const closers = new Int32Array(input.length + 2);
  for (let at = input.length - 1; at > 0; at--) {
    const next = closers[at + (input[at] === "\\" ? 2 : 1)]!;
    closers[at] = input[at] === closer ? at : input[at] === opener && next > 0 ? closers[next + 1]! : next;
  }
  return closers;
}

/** Steps to the bracket that closes the one just read, over escapes. A table keeps many unclosed ones linear. */
export function balanced(brackets: string): Parser<undefined> {
  const flat = new RegExp(`[^\\${brackets[0]}\\${brackets[1]}\\\\]*(?=\\${brackets[1]})`, "y");
  return primitive((input, at) => {
    flat.lastIndex = at;
    if (flat.test(input)) return hit(flat.lastIndex, undefined);
    const tables = (scope.closers ??= new Map<string, Int32Array>());
    if (!tables.has(brackets)) tables.set(brackets, closersIn(scope.input, brackets));
    const end = tables.get(brackets)![at]!;
    return end > 0 && end < input.length ? hit(end, undefined) : MISS;
  });
}

/** The alternative that reaches further, and the first on a tie. Only their extents are compared, so no inside is read in vain. */
export function longer<T>(
  first: readonly [extent: Parser<unknown>, parser: Parser<T>],
  second: typeof first,
): Parser<T> {
  const [a, b] = [first.map((part) => steppable<unknown>(part)), second.map((part) => steppable<unknown>(part))];
  return primitive(
    (input, at) => (a[0]!._(input, at).index >= b[0]!._(input, at).index ? a : b)[1]!._(input, at) as Reply<T>,
  );
}

/** Matches only where the parser's value passes a test. */
export function when<T>(parser: Parser<T>, test: (value: T) => boolean): Parser<T> {
  const step = steppable(parser);
  return primitive((input, at) => {
    const reply = step._(input, at);
    return reply.status && test(reply.value) ? reply : MISS;
  });
}
