// In `alt(allay.isolator, any).many()`, a public parser is tried at every offset. In `\[\[\[…` each try would read all
// the rest before it fails. So a loop remembers how it turned out, and a later try that falls into step skips ahead.
import { Memo } from "./memo.js";
import { parserFrom, success } from "./reply.js";
import { GrammarError, scope, steppable, type Parser, type Reply } from "./run.js";

/** In items. A shorter loop is cheaper to repeat than to remember. */
const LONG_LOOP = 16;

interface Outcome<T> {
  /** The level of nesting that the loop ran at. */
  readonly depth: number;
  /** The loop's last item, or the error that ended it. */
  readonly last: Reply<T> | GrammarError;
}

/** A loop that was too deep is too deep at any deeper level, and any other is the same at any shallower one. */
function holdsHere({ depth, last }: Outcome<unknown>): boolean {
  const wasTooDeep = last instanceof GrammarError && last.tooDeep;
  return wasTooDeep ? scope.depth >= depth : scope.depth <= depth;
}

/** The same as `loop(item)`, where `loop` is `many` or `sepBy1`. Only a public parser lets it skip. */
export function resumable<T>(item: Parser<T>, loop: (item: Parser<T>) => Parser<T[]>): Parser<T[]> {
  const step = steppable(item);
  const memo = new Memo<Map<number, Outcome<T>>>();
  /** Where the items of the innermost running loop start. */
  let starts: number[] = [];

  const itemOrLast = parserFrom((input, at) => {
    const known = memo.get(input)?.get(at);
    if (!known || !holdsHere(known)) {
      starts.push(at);
      return step._(input, at);
    }
    if (known.last instanceof GrammarError) throw known.last;
    scope.hasSkippedItems = true;
    return known.last;
  });

  function remember(input: string, outcome: Outcome<T>, end: number): void {
    if (starts.length <= LONG_LOOP) return;
    const outcomes = memo.get(input) ?? memo.set(input, new Map());
    for (const start of starts) if (start < end) outcomes.set(start, outcome);
  }

  const skipping = steppable(loop(itemOrLast));
  function runSkipping(input: string, at: number): Reply<T[]> {
    const { depth } = scope;
    const outerStarts = starts;
    starts = [];
    try {
      const reply = skipping._(input, at);
      if (reply.status) remember(input, { depth, last: success(reply.index, reply.value.at(-1)!) }, reply.index);
      return reply;
    } catch (error) {
      if (error instanceof GrammarError) remember(input, { depth, last: error }, Infinity);
      throw error;
    } finally {
      starts = outerStarts;
    }
  }

  const plain = steppable(loop(item));
  return parserFrom((input, at) => (scope.maySkipItems ? runSkipping(input, at) : plain._(input, at)));
}
