// Finds the kinds of value that a path holds, by following the copies to it back to what commands write.
import { SearchQueue } from "./search.js";
import type { Path, Slot, ValueKind } from "./slot.js";
import { isPattern } from "./steps.js";

/** `top` is the slot above all stores. */
export function findKinds(start: Path, top: Slot): ReadonlySet<ValueKind> {
  const kinds = new Set<ValueKind>();
  const queue = new SearchQueue({ path: start });
  for (const { path } of queue) {
    // A macro may complete the path to any key.
    if (path.some(isPattern)) kinds.add("unknown");
    for (const { slot, rest } of top.holdersOf(path)) {
      // An unknown value may have anything inside it. The parts of any other value are noted at their own paths.
      for (const kind of slot.written ?? []) if (rest.length === 0 || kind === "unknown") kinds.add(kind);
      for (const { from, isPaste } of slot.copiesIn ?? []) {
        if (queue.isFull) break;
        if (!isPaste) queue.add({ path: [...from.path, ...rest] });
      }
    }
  }
  return queue.isFull ? kinds.add("unknown") : kinds;
}
