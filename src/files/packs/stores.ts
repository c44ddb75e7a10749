// What a pack's own data holds, as its use shows: a path that is read with `interpret`, or copied to where text
// stands, holds text. What is known of the place that a value is copied to is carried back to where it comes from.
import { shortId } from "../../model/ids.js";
import { shapeNamed, shapeOfElement, shapeOfKey, type Shape } from "./sites.js";

/** The step to any element of a list, and to a key that a macro completes. */
export const ELEMENT_STEP = "[]";
export const ANY_KEY = "*";

/** A copy of a path into itself would otherwise make ever longer ones. */
const LONGEST_PATH = 12;

/** One path of a storage, of the items' custom data or of the entities' own data. */
export class Slot {
  children: Map<string, Slot> | undefined = undefined;
  /** What the places that it is copied to take it for. */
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

const stepShape = (shape: Shape, step: string): Shape =>
  step === ELEMENT_STEP ? shapeOfElement(shape) : shapeOfKey(shape, step);

const isTelling = ({ name, store }: Shape): boolean =>
  !store && name !== "nothing" && name !== "own" && name !== "storage";

export class Stores {
  /** The names that macro lines paste. */
  readonly macroKeys = new Set<string>();
  private readonly roots = new Slot();
  private readonly pending: [Slot, Shape][] = [];
  private copies = 0;
  private isSolved = false;

  storage(id: string): Cursor {
    return this.at(shapeNamed("storage"), this.slotAt(this.roots, `storage ${shortId(id)}`));
  }

  step({ shape, slot }: Cursor, step: string): Cursor {
    const next = stepShape(shape, step);
    if (next.store) return this.at(next, this.slotAt(this.roots, next.store));
    return this.at(next, slot && this.slotAt(slot, step === ELEMENT_STEP ? step : shortId(step)));
  }

  noteUse({ slot }: Cursor, shape: Shape): void {
    if (!slot || this.isSolved || !isTelling(shape) || slot.shapes.includes(shape)) return;
    slot.shapes.push(shape);
    this.pending.push([slot, shape]);
  }

  noteCopy(from: Cursor, to: Cursor): void {
    if (!from.slot || this.isSolved) return;
    this.noteUse(from, to.shape);
    if (to.slot) (to.slot.sources ??= new Set()).add(from.slot);
    this.copies++;
  }

  /** Carries each use back along the copies. What is not reached within a linear effort stays unknown, and is reported. */
  solve(): void {
    let effort = 100_000 + 200 * this.copies;
    for (let next = 0; next < this.pending.length && effort > 0; next++) {
      const [slot, shape] = this.pending[next]!;
      const steps: string[] = [];
      for (let holder: Slot | undefined = slot; holder?.parent; holder = holder.parent) {
        for (const source of holder.sources ?? []) {
          effort--;
          if (source.depth + steps.length <= LONGEST_PATH)
            this.noteUse({ shape, slot: steps.reduce((at, step) => at.child(step), source) }, shape);
        }
        steps.unshift(holder.step);
      }
      for (const [step, child] of slot.children ?? []) {
        effort--;
        this.noteUse({ shape, slot: child }, stepShape(shape, step));
      }
    }
    this.isSolved = true;
  }

  private slotAt(parent: Slot, step: string): Slot | undefined {
    if (!this.isSolved) return parent.child(step);
    return parent.children?.get(step) ?? (step === ELEMENT_STEP ? undefined : parent.children?.get(ANY_KEY));
  }

  /** A shape that the game gives stands. Otherwise use decides, and use as text before any other. */
  private at(shape: Shape, slot: Slot | undefined): Cursor {
    if (!slot || !this.isSolved || shape.text || shape.element || shape.name === "components") return { shape, slot };
    const used =
      slot.shapes.find(({ text }) => text) ?? slot.shapes.find(({ name }) => name !== "data") ?? slot.shapes[0];
    if (!used?.text) return { shape: used ?? shape, slot };
    return { shape: { ...used, text: { ...used.text, isStored: true } }, slot };
  }
}
