// Parsimmon always backtracks. These commit to a construct, so that an error is reported where it is, by throwing.
import { Memo } from "./memo.js";
import { FAILURE, parserFrom } from "./reply.js";
import { GrammarError, grammarErrorAt, scope, steppable, type Parser } from "./run.js";

/** If the parser does not match here, the input is refused. */
export function expect<T>(parser: Parser<T>, expected: string): Parser<T> {
  const step = steppable(parser);
  return parserFrom((input, at) => {
    const reply = step._(input, at);
    if (reply.status) return reply;
    scope.furthest = Math.max(scope.furthest, at);
    throw grammarErrorAt(input, at, expected);
  });
}

/** Refuses the input from inside a function that builds a value. */
export function refuse(reason: string, start: number, end: number, readUpTo = end): never {
  scope.furthest = Math.max(scope.furthest, readUpTo);
  throw new GrammarError(reason, { start, end });
}

/** Failed attempts may read the input four times over, and a short one far more often. */
const mostReadInVain = (input: string): number => 4 * input.length + 65536;

/** What a failed attempt did to the scope, so that it need not be made again. */
interface FailedAttempt {
  readonly depth: number;
  readonly furthest: number;
  readonly reread: number;
}

/** Makes an error inside the parser an ordinary failure. Attempts can nest, so the text that they read in vain is capped. */
export function attempt<T>(parser: Parser<T>): Parser<T> {
  const step = steppable(parser);
  const failures = new Memo<Map<number, FailedAttempt>>();
  return parserFrom((input, at) => {
    const mostReread = mostReadInVain(input);
    const { depth, furthest, reread, hasSkippedItems } = scope;
    const known = failures.get(input)?.get(at);
    if (known && depth <= known.depth && reread + known.reread < mostReread) {
      scope.furthest = Math.max(furthest, known.furthest);
      scope.reread += known.reread;
      return FAILURE;
    }

    const openLoops = scope.openLoops.length;
    scope.furthest = at;
    try {
      return step._(input, at);
    } catch (error) {
      if (!(error instanceof GrammarError) || error.tooDeep) throw error;
      scope.failLoops(error, openLoops);
      scope.depth = depth;
      scope.hasSkippedItems = hasSkippedItems;
      scope.reread += scope.furthest - at;
      if (scope.reread >= mostReread)
        throw new GrammarError("too many unfinished constructs lie inside one another", { start: at, end: at }, true);
      const byOffset = failures.get(input) ?? failures.set(input, new Map());
      byOffset.set(at, { depth, furthest: scope.furthest, reread: scope.reread - reread });
      return FAILURE;
    } finally {
      scope.furthest = Math.max(scope.furthest, furthest);
    }
  });
}
