// Finding where a construct ends. One that never ends is given up and its inside is read again, which would take
// quadratic time if each opener searched anew.
import { Memo } from "./memo.js";
import { FAILURE, parserFrom, success } from "./reply.js";
import { scope, steppable, type Parser } from "./run.js";

/** In characters. A shorter loop is cheaper to repeat than to remember. */
const LONG_LOOP = 256;

/** For each offset from `start` on, where a loop that came by there ended, or 0. */
interface LoopEnds {
  readonly start: number;
  readonly ends: Int32Array;
}

/** As `many`, without the values. A long loop remembers where it ended. */
export function skipMany(piece: Parser<unknown>): Parser<undefined> {
  const step = steppable(piece);
  const memo = new Memo<LoopEnds>();

  function remember(input: string, visited: readonly number[], end: number): void {
    const start = scope.textStart;
    let table = memo.get(input);
    if (!table || table.start > start) table = memo.set(input, { start, ends: new Int32Array(input.length - start) });
    for (const offset of visited) table.ends[offset - table.start] = end;
  }

  return parserFrom((input, start) => {
    const table = memo.get(input);
    const visited: number[] = [];
    let at = start;
    for (;;) {
      const knownEnd = table?.ends[at - table.start];
      if (knownEnd) {
        at = knownEnd;
        break;
      }
      const reply = step._(input, at);
      if (!reply.status) break;
      visited.push(at);
      at = reply.index;
    }
    if (at - start > LONG_LOOP) remember(input, visited, at);
    return success(at, undefined);
  });
}

/** As `lookahead`, for a long test that many openers ask for at one offset. It keeps its latest answer. */
export function cachedLookahead(parser: Parser<unknown>): Parser<undefined> {
  const step = steppable(parser);
  const memo = new Memo<{ readonly at: number; readonly matches: boolean }>();
  return parserFrom((input, at) => {
    let latest = memo.get(input);
    if (latest?.at !== at) latest = memo.set(input, { at, matches: step._(input, at).status });
    return latest.matches ? success(at, undefined) : FAILURE;
  });
}

/** For each offset, that of the first closing bracket from there on that nothing opens, or 0. */
function closersIn(input: string, opener: string, closer: string): Int32Array {
  const closers = new Int32Array(input.length + 2);
  for (let at = input.length - 1; at > 0; at--) {
    const character = input[at];
    const next = closers[character === "\\" ? at + 2 : at + 1]!;
    if (character === closer) closers[at] = at;
    else if (character === opener && next > 0) closers[at] = closers[next + 1]!;
    else closers[at] = next;
  }
  return closers;
}

/** Steps up to the bracket that closes the one just read, over inner pairs and backslash escapes. */
export function balanced(opener: string, closer: string): Parser<undefined> {
  const withoutBrackets = new RegExp(`[^\\${opener}\\${closer}\\\\]*(?=\\${closer})`, "y");
  const memo = new Memo<Int32Array>();
  return parserFrom((input, at) => {
    withoutBrackets.lastIndex = at;
    if (withoutBrackets.test(input)) return success(withoutBrackets.lastIndex, undefined);
    const closers = memo.get(scope.input) ?? memo.set(scope.input, closersIn(scope.input, opener, closer));
    const end = closers[at]!;
    return end > 0 && end < input.length ? success(end, undefined) : FAILURE;
  });
}

export interface Candidate<T> {
  /** Matches what `parser` would, without reading the inside. */
  readonly extent: Parser<unknown>;
  readonly parser: Parser<T>;
}

/** The candidate that reaches further, and the first on a tie. Reading both in full would double the work at each level. */
export function longer<T>(first: Candidate<T>, second: Candidate<T>): Parser<T> {
  function endOf({ extent }: Candidate<T>, input: string, at: number): number {
    const reply = steppable(extent)._(input, at);
    return reply.status ? reply.index : -1;
  }
  return parserFrom((input, at) => {
    const winner = endOf(first, input, at) >= endOf(second, input, at) ? first : second;
    return steppable(winner.parser)._(input, at);
  });
}
