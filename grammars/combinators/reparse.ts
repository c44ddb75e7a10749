// Some syntaxes first find where a construct ends, and then read its inside by other rules. The inner rule gets the
// input cut off at that end, so its offsets are still into the whole.
import { nested } from "./nesting.js";
import { FAILURE, parserFrom, success } from "./reply.js";
import { GrammarError, scope, steppable, type Parser } from "./run.js";

/** Reads the text that `extent` matched once more with `inner`, which must match. It does not see the last `trim` characters. */
export function reparse<T>(extent: Parser<unknown>, inner: Parser<T>, trim = 0): Parser<T> {
  const [outer, step] = [steppable(extent), steppable(inner)];
  return parserFrom((input, at) => {
    const found = outer._(input, at);
    if (!found.status) return FAILURE;
    return success(found.index, step._(input.slice(0, found.index - trim), at).value);
  });
}

/** All of a long input may lie 16 constructs deep, and a short one as deep as the depth limit allows. */
const mostReadAgain = (input: string): number => 16 * input.length + 2 ** 21;

export interface Enclosure {
  readonly opener: Parser<unknown>;
  /** Steps over the inside, up to the closer. */
  readonly extent: Parser<unknown>;
  readonly closer: Parser<unknown>;
}

/** A `reparse` of the text between two marks, one level deeper. Each level reads its text again, so the total is capped. */
export function enclosed<T>({ opener, extent, closer }: Enclosure, inner: Parser<T>): Parser<T> {
  const [open, skip, close, step] = [steppable(opener), steppable(extent), steppable(closer), steppable(nested(inner))];
  return parserFrom((input, at) => {
    const opened = open._(input, at);
    const inside = opened.status ? skip._(input, opened.index) : FAILURE;
    if (!inside.status || !close._(input, inside.index).status) return FAILURE;
    scope.reread += inside.index - opened.index;
    if (scope.reread > mostReadAgain(scope.input))
      throw new GrammarError("too much text lies inside too many constructs", { start: at, end: at }, true);
    const outerStart = scope.textStart;
    scope.textStart = opened.index;
    const { value } = step._(input.slice(0, inside.index), opened.index);
    scope.textStart = outerStart;
    // The closer is read again, because the tokens of the inside have displaced its own.
    return success(close._(input, inside.index).index, value);
  });
}
