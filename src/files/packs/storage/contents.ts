// Works out which kinds of value a path holds, from all that the pack writes or copies to it.
import { LONGEST_PATH, type Slot, type ValueKind } from "./slot.js";
import { ANY_KEY } from "./uses.js";

/** The search from one path is capped, so that all of them together stay linear in the size of the pack. */
const MOST_COPIES = 500;

/** Steps from the slot above all stores. The path need not have a slot of its own. */
type Path = readonly string[];

function pathOf(slot: Slot): Path {
  return slot.parent ? [...pathOf(slot.parent), slot.step] : [];
}

/** Adds the kinds that commands write to a path, and gives the paths that are copied to it. */
function* visitPath(path: Path, top: Slot, kinds: Set<ValueKind>): Generator<Path> {
  // A macro may complete the path to any key.
  if (path.includes(ANY_KEY)) kinds.add("unknown");
  let holders = [top];
  for (const [index, step] of path.entries()) {
    holders = holders.flatMap((holder) => holder.childrenAt(step));
    const rest = path.slice(index + 1);
    for (const { written = [], copiedFrom = [] } of holders) {
      for (const kind of written) if (rest.length === 0 || kind === "unknown") kinds.add(kind);
      for (const source of copiedFrom) yield [...pathOf(source), ...rest];
    }
  }
}

/** `top` is the slot above all stores. */
export function kindsAt(slot: Slot, top: Slot): ReadonlySet<ValueKind> {
  const kinds = new Set<ValueKind>();
  const start = pathOf(slot);
  // A map's iterator also gives the entries that are added on the way.
  const paths = new Map([[JSON.stringify(start), start]]);
  let copies = 0;
  for (const path of paths.values()) {
    for (const source of visitPath(path, top, kinds)) {
      if (++copies > MOST_COPIES) return kinds.add("unknown");
      if (source.length <= LONGEST_PATH) paths.set(JSON.stringify(source), source);
    }
  }
  return kinds;
}
