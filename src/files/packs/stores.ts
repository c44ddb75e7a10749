// Works out which paths of a pack's own data hold text. A path does if it is read with `interpret`, or if it is copied
// to a place that holds text. So shapes are passed backwards along each copy, from its destination to its source.
import { shortId } from "../../model/ids.js";
import { shapeNamed, shapeOfElement, shapeOfKey, type Shape } from "./sites.js";

/** The step to any element of a list, and to a key that a macro completes. */
export const ELEMENT_STEP = "[]";
export const ANY_KEY = "*";

/** A copy of a path into itself would otherwise make ever longer ones. */
const LONGEST_PATH = 12;

/** One path of a storage, of the items' custom data or of the entities' own data. */
class Slot {
  children: Map<string, Slot> | undefined = undefined;
  /** The shapes that it is used as. */
  readonly shapes: Shape[] = [];
  /** The paths that are copied to it. */
  sources: Set<Slot> | undefined = undefined;
  readonly depth: number;

  constructor(
    readonly parent?: Slot,
    readonly step = "",
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  child(step: string): Slot {
    const children = (this.children ??= new Map<string, Slot>());
    if (!children.has(step)) children.set(step, new Slot(this, step));
    return children.get(step)!;
  }
}

/** A place in data: what it is by the game's rules or by use, and its path if it is the pack's own. */
export interface Cursor {
  readonly shape: Shape;
  readonly slot?: Slot;
}

export const cursorOf = (shape: string): Cursor => ({ shape: shapeNamed(shape) });

const stepShape = (shape: Shape, step: string): Shape =>
  step === ELEMENT_STEP ? shapeOfElement(shape) : shapeOfKey(shape, step);

/** Whether a use as this shape says anything about what the data is. */
const isInformative = ({ name, store }: Shape): boolean =>
  !store && name !== "nothing" && name !== "own" && name !== "storage";

export class Stores {
  /** The names that macro lines paste. */
  readonly macroKeys = new Set<string>();
  private readonly roots = new Slot();
  private readonly pending: [Slot, Shape][] = [];
  private copies = 0;
  private isSolved = false;

  storage(id: string): Cursor {
    return this.cursorAt(shapeNamed("storage"), this.slotAt(this.roots, `storage ${shortId(id)}`));
  }

  step({ shape, slot }: Cursor, step: string): Cursor {
    const next = stepShape(shape, step);
    if (next.store) return this.cursorAt(next, this.slotAt(this.roots, next.store));
    return this.cursorAt(next, slot && this.slotAt(slot, step === ELEMENT_STEP ? step : shortId(step)));
  }

  noteUse({ slot }: Cursor, shape: Shape): void {
    if (!slot || this.isSolved || !isInformative(shape) || slot.shapes.includes(shape)) return;
    slot.shapes.push(shape);
    this.pending.push([slot, shape]);
  }

  noteCopy(from: Cursor, to: Cursor): void {
    if (!from.slot || this.isSolved) return;
    this.noteUse(from, to.shape);
    if (to.slot) (to.slot.sources ??= new Set()).add(from.slot);
    this.copies++;
  }

  /** Passes each use back along the copies. The work is capped to stay linear, and what it misses stays unknown. */
  solve(): void {
    let stepsLeft = 100_000 + 200 * this.copies;
    for (let next = 0; next < this.pending.length && stepsLeft > 0; next++) {
      const [slot, shape] = this.pending[next]!;
      stepsLeft -= this.passToSources(slot, shape) + this.passToChildren(slot, shape);
    }
    this.isSolved = true;
  }

  /** If `a` is copied to `b`, a use of `b.c` is a use of `a.c`. Gives the number of copies that it looked at. */
  private passToSources(slot: Slot, shape: Shape): number {
    const path: string[] = [];
    let count = 0;
    for (let holder = slot; holder.parent; holder = holder.parent) {
      for (const source of holder.sources ?? []) {
        count++;
        if (source.depth + path.length > LONGEST_PATH) continue;
        this.noteUse({ shape, slot: path.reduce((parent, step) => parent.child(step), source) }, shape);
      }
      path.unshift(holder.step);
    }
    return count;
  }

  /** Gives the number of children. */
  private passToChildren({ children }: Slot, shape: Shape): number {
    for (const [step, child] of children ?? []) this.noteUse({ shape, slot: child }, stepShape(shape, step));
    return children?.size ?? 0;
  }

  private slotAt(parent: Slot, step: string): Slot | undefined {
    if (!this.isSolved) return parent.child(step);
    return parent.children?.get(step) ?? (step === ELEMENT_STEP ? undefined : parent.children?.get(ANY_KEY));
  }

  /** A shape that the game fixes is kept. Otherwise the slot's uses decide, and a use as text wins over any other. */
  private cursorAt(shape: Shape, slot: Slot | undefined): Cursor {
    const isFixedByGame = shape.text !== undefined || shape.element !== undefined || shape.name === "components";
    if (!slot || !this.isSolved || isFixedByGame) return { shape, slot };
    const used =
      slot.shapes.find(({ text }) => text) ?? slot.shapes.find(({ name }) => name !== "data") ?? slot.shapes[0];
    if (!used?.text) return { shape: used ?? shape, slot };
    return { shape: { ...used, text: { ...used.text, isStored: true } }, slot };
  }
}
