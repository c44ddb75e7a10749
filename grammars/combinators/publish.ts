// The grammars commit to a construct by throwing, and count depth in a scope. Neither may show from outside.
import Parsimmon from "parsimmon";
import { GrammarError, runIn, Scope, type Parser } from "./run.js";

const MAX_DEPTH = 512;

/** A rule as a parser that works inside any other. `name` is what a failure says was expected. */
export function publish<T>(name: string, rule: Parser<T>, grammarOptions?: unknown): Parser<T> {
  return Parsimmon((input, at) => {
    try {
      const { status, index, value } = runIn(new Scope({ maxDepth: MAX_DEPTH, grammarOptions }), rule, input, at);
      return status ? Parsimmon.makeSuccess(index, value) : Parsimmon.makeFailure(at, name);
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      const expected = error.tooDeep ? `at most ${MAX_DEPTH} levels of nesting` : error.expected;
      return Parsimmon.makeFailure(error.span.start, expected ?? `${name} (${error.reason})`);
    }
  });
}

/** The same for a rule that must reach the end of the input. */
export const publishMessage = <T>(rule: Parser<T>, grammarOptions?: unknown): Parser<T> =>
  publish("a message", rule, grammarOptions).skip(Parsimmon.eof);
