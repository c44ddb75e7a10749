// One construct inside another. Each level counts against the run's `maxDepth`, so that the stack cannot overflow.
import { FAILURE, parserFrom, success } from "./reply.js";
import { GrammarError, scope, steppable, type Parser } from "./run.js";

function enterLevel(at: number): void {
  if (++scope.depth > scope.settings.maxDepth)
    throw new GrammarError("nested deeper than limits.depth", { start: at, end: at }, true);
}

/** The parser, one level deeper. */
export function nested<T>(parser: Parser<T>): Parser<T> {
  const step = steppable(parser);
  return parserFrom((input, at) => {
    enterLevel(at);
    const reply = step._(input, at);
    scope.depth--;
    return reply;
  });
}

/** As `nested(inner).wrap(opener, closer)`, in a third of the stack. Too deep a level is reported at its opener. */
export function nestedIn<T>(opener: Parser<unknown>, inner: Parser<T>, closer: Parser<unknown>): Parser<T> {
  const [open, step, close] = [steppable(opener), steppable(inner), steppable(closer)];
  return parserFrom((input, at) => {
    const opened = open._(input, at);
    if (!opened.status) return FAILURE;
    enterLevel(at);
    const reply = step._(input, opened.index);
    scope.depth--;
    const closed = reply.status ? close._(input, reply.index) : FAILURE;
    return closed.status ? success(closed.index, reply.value) : FAILURE;
  });
}
