// Passes uses backwards along each copy, from its destination to its source. The order of commands is not looked at, so
// a path has every use that any value in it may have.
import { LONGEST_PATH, type Slot } from "./slot.js";
import { isOwnShape, isTextUse, PLAIN_DATA, useOf, useOfPart, type Use } from "./uses.js";

/** The work is capped, so that it stays linear in the size of the pack. */
const BASE_STEPS = 100_000;
const STEPS_PER_COPY = 200;

/** A use that is yet to be passed on. */
interface Pending {
  readonly slot: Slot;
  readonly use: Use;
  /** It follows from a use of the slot above. The sources of that slot get that use, and so need not get this one. */
  readonly isInherited: boolean;
}

export class Flow {
  private readonly pending: Pending[] = [];
  private readonly destinations = new Set<Slot>();
  private readonly sources = new Set<Slot>();
  private stepsLeft = BASE_STEPS;

  addUse(slot: Slot, use: Use, isInherited = false): void {
    if (slot.uses.includes(use)) return;
    slot.uses.push(use);
    this.pending.push({ slot, use, isInherited });
  }

  addCopy(from: Slot, to: Slot): void {
    if (to.copiedFrom?.has(from)) return;
    (to.copiedFrom ??= new Set()).add(from);
    this.sources.add(from);
    this.destinations.add(to);
    this.stepsLeft += STEPS_PER_COPY;
  }

  addPaste(argument: Slot, to: Slot): void {
    if (to.pastedFrom?.has(argument)) return;
    (to.pastedFrom ??= new Set()).add(argument);
    this.sources.add(argument);
    this.stepsLeft += STEPS_PER_COPY;
  }

  solve(): void {
    this.passPending();
    this.markTextCopiedElsewhere();
    this.passPending();
  }

  /** False if the cap was reached, and the path or one above it is copied somewhere. */
  knowsAllUsesOf(slot: Slot): boolean {
    return this.stepsLeft > 0 || ![...slot.holders()].some(({ holder }) => this.sources.has(holder));
  }

  private passPending(): void {
    for (const pending of this.pending) {
      if (this.stepsLeft <= 0) break;
      this.passToSources(pending);
      this.passToChildren(pending);
    }
    this.pending.length = 0;
  }

  /** If `a` is copied to `b`, a use of `b.c` is a use of `a.c`. */
  private passToSources({ slot, use, isInherited }: Pending): void {
    for (const { holder, path } of slot.holders()) {
      for (const source of holder.copiedFrom ?? []) this.addUseAt(source, path, use);
      // A paste takes the quotes off the argument itself, and not off the strings inside it.
      const pasted = path.length === 0 ? useOf(use.shape, use.pastes + 1) : use;
      for (const argument of holder.pastedFrom ?? []) this.addUseAt(argument, path, pasted);
      if (isInherited) return;
    }
  }

  private addUseAt(source: Slot, path: readonly string[], use: Use): void {
    this.stepsLeft--;
    if (source.depth + path.length > LONGEST_PATH) return;
    const slot = path.reduce((parent, step) => parent.child(step), source);
    this.addUse(slot, use);
  }

  private passToChildren({ slot, use }: Pending): void {
    for (const [step, child] of slot.children ?? []) {
      this.stepsLeft--;
      const ofChild = useOfPart(use, step);
      if (ofChild && !isOwnShape(ofChild.shape)) this.addUse(child, ofChild, true);
    }
  }

  /** A path that holds text, and is also copied to one that is never used as text, holds other data too. */
  private markTextCopiedElsewhere(): void {
    for (const destination of this.destinations) {
      if (destination.uses.some(isTextUse)) continue;
      for (const source of destination.copiedFrom!) {
        if (source.uses.some(isTextUse)) this.addUse(source, PLAIN_DATA);
      }
    }
  }
}
