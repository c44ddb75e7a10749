// Finds the uses of a path, by following the copies from it. If `a` is copied to `b`, a use of `b.c` is a use of `a.c`.
// The order of commands is not looked at, so a path has every use that any value in it may have.
import { SearchQueue } from "./search.js";
import type { Holder, Path, Slot } from "./slot.js";
import { isOwnShape, MOST_PASTES, useOf, useOfPart, type Use } from "./uses.js";

export interface FoundUses {
  readonly uses: readonly Use[];
  /** False if the value passes through so many copies that some uses may be missing. */
  readonly areAll: boolean;
}

/** A path that the value reaches. */
interface Destination {
  readonly path: Path;
  /** How many macros have pasted it on the way. */
  readonly pastes: number;
}

class UseSearch {
  private readonly uses = new Set<Use>();
  private readonly queue: SearchQueue<Destination>;

  constructor(
    start: Path,
    private readonly top: Slot,
  ) {
    this.queue = new SearchQueue({ path: start, pastes: 0 });
  }

  run(): FoundUses {
    for (const { path, pastes } of this.queue) {
      for (const holder of this.top.holdersOf(path)) {
        for (const use of holder.slot.uses ?? []) this.addUse(use, holder.rest, pastes);
        this.followCopies(holder, pastes);
      }
    }
    return { uses: [...this.uses], areAll: !this.queue.isFull };
  }

  /** `use` is that of a value which has ours at the steps `rest`. */
  private addUse(use: Use, rest: Path, pastes: number): void {
    const [step, ...further] = rest;
    if (step === undefined) {
      this.uses.add(useOf(use.shape, use.pastes + pastes));
      return;
    }
    const ofPart = useOfPart(use, step);
    // A value that is copied to an entity or an item brings its custom data there.
    if (ofPart?.shape.store) this.queue.add({ path: [ofPart.shape.store, ...further], pastes });
    else if (ofPart && !isOwnShape(ofPart.shape)) this.addUse(ofPart, further, pastes);
  }

  private followCopies({ slot, rest }: Holder, pastes: number): void {
    const isWholeValue = rest.length === 0;
    for (const { to, isPaste } of slot.copiesOut ?? []) {
      if (this.queue.isFull) return;
      // The slot has the uses of its whole value already.
      if (isWholeValue && !to.hasFurtherUses) continue;
      // A paste takes the quotes off the argument itself, and not off the strings inside it.
      const pasted = isWholeValue && isPaste ? Math.min(pastes + 1, MOST_PASTES) : pastes;
      this.queue.add({ path: [...to.path, ...rest], pastes: pasted });
    }
  }
}

/** `top` is the slot above all stores. */
export const findUses = (path: Path, top: Slot): FoundUses => new UseSearch(path, top).run();
