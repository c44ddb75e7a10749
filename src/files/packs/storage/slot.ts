import { ANY_KEY, ELEMENT_STEP, type Use } from "./uses.js";

/**
 * What a command writes to a path. A `component` is a compound or a list. What comes from the game or from a macro is
 * `unknown`, and `gameText` too if it is copied from a place for text.
 */
export type ValueKind = "string" | "component" | "other" | "unknown" | "gameText";

/** The most steps that are followed. A copy of a path into itself would otherwise make ever longer ones. */
export const LONGEST_PATH = 12;

/** One path of a storage, of a function's arguments, of the items' custom data or of the entities' own data. */
export class Slot {
  // A pack can have millions of paths, and most have nothing to note, so these are made when they are first needed.
  children: Map<string, Slot> | undefined = undefined;
  /** The paths that are copied to it. */
  copiedFrom: Set<Slot> | undefined = undefined;
  /** The arguments that a macro pastes into it. */
  pastedFrom: Set<Slot> | undefined = undefined;
  written: Set<ValueKind> | undefined = undefined;
  readonly uses: Use[] = [];
  readonly depth: number;

  constructor(
    readonly parent?: Slot,
    readonly step = "",
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The slot one step further, which is made if it is new. */
  child(step: string): Slot {
    const children = (this.children ??= new Map<string, Slot>());
    if (!children.has(step)) children.set(step, new Slot(this, step));
    return children.get(step)!;
  }

  /** The known slots that a step may lead to: its own, and that of a key which a macro completes. */
  childrenAt(step: string): Slot[] {
    const steps = step === ELEMENT_STEP || step === ANY_KEY ? [step] : [step, ANY_KEY];
    return steps.flatMap((name) => this.children?.get(name) ?? []);
  }

  /** This slot and each one above it, with the steps that lead from there to this one. */
  *holders(): Generator<{ holder: Slot; path: readonly string[] }> {
    yield { holder: this, path: [] };
    let path = [this.step];
    for (let holder = this.parent; holder; holder = holder.parent) {
      yield { holder, path };
      path = [holder.step, ...path];
    }
  }
}
