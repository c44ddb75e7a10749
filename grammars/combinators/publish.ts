// Our rules throw once they are committed, and keep their state in a scope. A user's parser must notice neither.
import P from "parsimmon";
import { GrammarError, runIn, Scope, type Memos, type Parser } from "./run.js";

const MAX_DEPTH = 512;

/** A rule as a parser that works inside any other. `name` is what a failure says was expected. */
export function publish<T>(name: string, rule: Parser<T>, grammarOptions?: unknown): Parser<T> {
  const settings = { maxDepth: MAX_DEPTH, grammarOptions };
  // A user's `many` calls the parser again and again on one input, and stays linear only if the memos carry over.
  // The reference is weak, so that the input does not stay in memory.
  let latest: WeakRef<{ input: string; readonly memos: Memos }> | undefined;

  function memosFor(input: string): Memos {
    const known = latest?.deref();
    if (known?.input === input) {
      // An equal string may be another object, which would be compared in full at each call.
      known.input = input;
      return known.memos;
    }
    const memos: Memos = new Map();
    latest = new WeakRef({ input, memos });
    return memos;
  }

  return P((input, at) => {
    const scope = new Scope(settings);
    scope.memos = memosFor(input);
    scope.maySkipItems = true;
    try {
      const reply = runIn(scope, rule, input, at);
      const lacksItems = reply.status && scope.hasSkippedItems;
      const { status, index, value } = lacksItems ? runIn(new Scope(settings), rule, input, at) : reply;
      return status ? P.makeSuccess(index, value) : P.makeFailure(at, name);
    } catch (error) {
      const tooDeep = `at most ${MAX_DEPTH} levels of nesting`;
      // The stack ran out before the limit was reached.
      if (error instanceof RangeError) return P.makeFailure(at, tooDeep);
      if (!(error instanceof GrammarError)) throw error;
      scope.failLoops(error);
      const expected = error.tooDeep ? tooDeep : error.expected;
      return P.makeFailure(error.span.start, expected ?? `${name} (${error.reason})`);
    }
  });
}

/** The same for a rule that must reach the end of the input. */
export const publishMessage = <T>(rule: Parser<T>, grammarOptions?: unknown): Parser<T> =>
  publish("a message", rule, grammarOptions).skip(P.eof);
