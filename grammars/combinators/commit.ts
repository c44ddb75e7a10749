// Parsimmon always backtracks. These commit to a construct, so that an error is reported where it is, by throwing.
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

/** Makes an error inside the parser an ordinary failure. Attempts can nest, so the text that they read in vain is capped. */
export function attempt<T>(parser: Parser<T>): Parser<T> {
  const step = steppable(parser);
  return parserFrom((input, at) => {
    const { depth, furthest, hasSkippedItems } = scope;
    scope.furthest = at;
    try {
      return step._(input, at);
    } catch (error) {
      if (!(error instanceof GrammarError) || error.tooDeep) throw error;
      scope.depth = depth;
      scope.hasSkippedItems = hasSkippedItems;
      scope.reread += scope.furthest - at;
      if (scope.reread < 4 * input.length + 65536) return FAILURE;
      throw new GrammarError("too many unfinished constructs lie inside one another", { start: at, end: at }, true);
    } finally {
      scope.furthest = Math.max(scope.furthest, furthest);
    }
  });
}
