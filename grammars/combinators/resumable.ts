// In `alt(allay.isolator, any).many()`, a public parser is tried at every offset. In `\[\[\[…` each try would read all
// the rest before it fails. So a loop remembers how it ended, and a later try that falls into step with it skips ahead.
// The try at offset 0 reads the escapes at 2, 4, 6… to the end. The try at 2 reaches one of those, and jumps to that end.
// It has then skipped items, so if it matches after all, publish.ts runs it once more without skipping.
import { Memo } from "./memo.js";
import { parserFrom, success } from "./reply.js";
import { GrammarError, scope, steppable, type Loop, type Parser, type Reply } from "./run.js";

/** A loop's first items are cheaper to read again than to remember. */
const UNREMEMBERED_ITEMS = 16;

/** How a loop that reaches `at` will end, if an earlier loop through there tells. */
function knownEnding({ depth, ending }: Loop, at: number): Loop["ending"] {
  const isError = ending instanceof GrammarError;
  // What was too deep is too deep at any deeper level. Anything else is the same at any shallower one.
  if (isError && ending.tooDeep) return scope.depth >= depth ? ending : undefined;
  if (scope.depth > depth) return undefined;
  return isError || (ending && ending.index > at) ? ending : undefined;
}

/** The same as `loop(item)`, where `loop` is `many` or `sepBy1`. Only a public parser lets it skip. */
export function resumable<T>(item: Parser<T>, loop: (item: Parser<T>) => Parser<T[]>): Parser<T[]> {
  const step = steppable(item);
  const loopsByOffset = new Memo<Map<number, Loop>>();

  const nextOrLastItem = parserFrom((input, at) => {
    const loops = loopsByOffset.get(input) ?? loopsByOffset.set(input, new Map());
    const earlier = loops.get(at);
    const ending = earlier && knownEnding(earlier, at);
    if (ending instanceof GrammarError) throw ending;
    if (ending) {
      scope.hasSkippedItems = true;
      return ending as Reply<T>;
    }
    const current = scope.openLoops.at(-1)!;
    if (++current.items > UNREMEMBERED_ITEMS) loops.set(at, current);
    return step._(input, at);
  });

  const plain = steppable(loop(item));
  const skipping = steppable(loop(nextOrLastItem));
  return parserFrom((input, at) => {
    if (!scope.maySkipItems) return plain._(input, at);
    const current: Loop = { depth: scope.depth, items: 0, ending: undefined };
    scope.openLoops.push(current);
    const reply = skipping._(input, at);
    scope.openLoops.pop();
    if (reply.status) current.ending = success(reply.index, reply.value.at(-1));
    return reply;
  });
}
