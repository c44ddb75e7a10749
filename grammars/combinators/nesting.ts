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

/**
 * Steps over brackets that may nest without limit, by counting them. The value of `opener` and of each `piece` is the
 * number of levels that it opens, less those that it closes. The result is whether the last level was closed.
 */
export function untilClosed(opener: Parser<number>, piece: Parser<number>): Parser<boolean> {
  const [open, step] = [steppable(opener), steppable(piece)];
  return parserFrom((input, start) => {
    const opened = open._(input, start);
    if (!opened.status) return FAILURE;
    let { value: depth, index: at } = opened;
    while (depth > 0) {
      const reply = step._(input, at);
      if (!reply.status) break;
      depth += reply.value;
      at = reply.index;
    }
    return success(at, depth === 0);
  });
}
