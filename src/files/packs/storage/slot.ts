import { isPattern, stepsMatching } from "./steps.js";
import type { Use } from "./uses.js";

/** The name of a store, such as a storage, and then the steps to a value in it. */
export type Path = readonly string[];

/**
 * What a command writes to a path. A `component` is a compound or a list. A string that holds JSON is both `string` and
 * `json`. What comes from the game or from a macro is `unknown`, and `gameText` too if it is copied from a place for text.
 */
export type ValueKind = "string" | "json" | "component" | "other" | "unknown" | "gameText";

/** A command that puts the value of one path at another. A macro that pastes its argument is one too. */
export interface Copy {
  readonly from: Slot;
  readonly to: Slot;
  readonly isPaste: boolean;
}

/** A slot on the way along a path, and the steps that remain from there. */
export interface Holder {
  readonly slot: Slot;
  readonly rest: Path;
}

/** What the survey has noted of one path. The slots form a tree, with one slot above all stores. */
export class Slot {
  // Most slots have only one thing to note, so the others are made when they are first needed.
  children: Map<string, Slot> | undefined = undefined;
  uses: Set<Use> | undefined = undefined;
  written: Set<ValueKind> | undefined = undefined;
  copiesIn: Copy[] | undefined = undefined;
  copiesOut: Copy[] | undefined = undefined;
  /** Its value is read as a part of a record, here or where it is copied to, or by a key that a macro completes. */
  hasFurtherUses = false;
  /** Whether the step to one of its children is a pattern. */
  private hasPatterns = false;

  constructor(readonly path: Path = []) {}

  /** The slot at a path below this one. It is made if it is new. */
  slotAt(path: Path): Slot {
    return path.reduce<Slot>((parent, step) => parent.child(step), this);
  }

  /** The known slots that a path below this one passes or ends at. A key also leads to the patterns that it fits. */
  holdersOf(path: Path): Holder[] {
    const holders: Holder[] = [];
    let slots: Slot[] = [this];
    for (let index = 0; index < path.length && slots.length > 0; index++) {
      slots = slots.flatMap((slot) => slot.childrenAt(path[index]!));
      for (const slot of slots) holders.push({ slot, rest: path.slice(index + 1) });
    }
    return holders;
  }

  private child(step: string): Slot {
    const children = (this.children ??= new Map<string, Slot>());
    if (!children.has(step)) children.set(step, new Slot([...this.path, step]));
    this.hasPatterns ||= isPattern(step);
    return children.get(step)!;
  }

  private childrenAt(step: string): Slot[] {
    const steps = this.hasPatterns ? stepsMatching(step) : [step];
    return steps.flatMap((name) => this.children?.get(name) ?? []);
  }
}
