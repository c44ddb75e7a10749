// A pack's own data: its storages, the arguments of its functions, and the custom data of items and entities. Only the
// pack's use shows which paths there hold text. So a first pass, the survey, notes each use and copy. After `solve`,
// a cursor has the uses of its path.
import { shortId } from "../../model/ids.js";
import { shapeNamed, type Shape } from "./sites.js";
import { kindsAt } from "./storage/contents.js";
import { Flow } from "./storage/flow.js";
import { Slot, type ValueKind } from "./storage/slot.js";
import { ELEMENT_STEP, isOwnShape, shapeAfter, useOf, useOfPart, type Use } from "./storage/uses.js";

/** What is known of a path in a pack's own data. */
export interface OwnPath {
  /** The survey has one slot for each path. Afterwards a path has those that it matches, which may be none. */
  readonly slots: readonly Slot[];
  /** Empty during the survey. */
  readonly uses: readonly Use[];
}

/** A place in data: what it is by the game's rules, and its path if it is in the pack's own data. */
export interface Cursor {
  readonly shape: Shape;
  readonly own?: OwnPath;
}

export const cursorOf = (shape: string): Cursor => ({ shape: shapeNamed(shape) });

export class Stores {
  private readonly roots = new Slot();
  private readonly flow = new Flow();
  private readonly kinds = new Map<Slot, ReadonlySet<ValueKind>>();
  private readonly firstReports = new Map<Slot, string>();
  private isSolved = false;

  storage(id: string): Cursor {
    return this.root(`storage ${shortId(id)}`, shapeNamed("storage"));
  }

  /** The compound that a function, or a tag of functions, is called with. */
  argumentsOf(id: string): Cursor {
    return this.root(`function ${id}`, shapeNamed("storage"));
  }

  step({ shape, own }: Cursor, step: string): Cursor {
    const next = shapeAfter(shape, step);
    if (next.store) return this.root(next.store, next);
    if (!own) return { shape: next };
    const name = step === ELEMENT_STEP ? step : shortId(step);
    const inherited = own.uses.flatMap((use) => useOfPart(use, name) ?? []);
    // A value that is copied to an entity or an item brings its custom data there.
    const stores = inherited.flatMap(({ shape: { store } }) => (store ? this.slotsAfter(this.roots, store) : []));
    const slots = [...own.slots.flatMap((slot) => this.slotsAfter(slot, name)), ...new Set(stores)];
    const ofWhole = inherited.filter((use) => !isOwnShape(use.shape));
    return { shape: next, own: this.ownPath(slots, ofWhole) };
  }

  noteUse(cursor: Cursor, use: Use): void {
    const slot = this.surveyedSlot(cursor);
    if (slot) this.flow.addUse(slot, use);
  }

  noteWrite(cursor: Cursor, kind: ValueKind): void {
    const slot = this.surveyedSlot(cursor);
    if (slot) (slot.written ??= new Set()).add(kind);
  }

  noteCopy(from: Cursor, to: Cursor): void {
    const source = this.surveyedSlot(from);
    const destination = this.surveyedSlot(to);
    if (from.shape.text?.quoted) this.noteWrite(to, "gameText");
    if (!source) return this.noteWrite(to, "unknown");
    if (!isOwnShape(to.shape)) this.flow.addUse(source, useOf(to.shape));
    if (destination) this.flow.addCopy(source, destination);
  }

  /** A macro pastes one of its arguments as a whole value. */
  notePaste(argument: Cursor, to: Cursor): void {
    const source = this.surveyedSlot(argument);
    const destination = this.surveyedSlot(to);
    if (!source) return;
    this.flow.addUse(source, useOf(to.shape, 1));
    if (destination) this.flow.addPaste(source, destination);
  }

  /** Ends the survey. */
  solve(): void {
    this.flow.solve();
    this.isSolved = true;
  }

  /** A pack can have so many copies that not all uses are followed through them. */
  knowsAllUsesOf({ own }: Cursor): boolean {
    return own?.slots.every((slot) => this.flow.knowsAllUsesOf(slot)) ?? true;
  }

  /** The kinds of value that the pack writes or copies to a place. None are known of the game's data. */
  kindsAt({ own }: Cursor): ReadonlySet<ValueKind> {
    const slot = own?.slots[0];
    if (!slot || !this.isSolved) return new Set();
    if (!this.kinds.has(slot)) this.kinds.set(slot, kindsAt(slot, this.roots));
    return this.kinds.get(slot)!;
  }

  /** Whether this is the first command to ask about a path. The same command gets the same answer again. */
  isFirstReport({ own }: Cursor, command: string): boolean {
    const slot = own?.slots[0];
    if (!slot) return true;
    if (!this.firstReports.has(slot)) this.firstReports.set(slot, command);
    return this.firstReports.get(slot) === command;
  }

  private root(name: string, shape: Shape): Cursor {
    return { shape, own: this.ownPath(this.slotsAfter(this.roots, name), []) };
  }

  private slotsAfter(slot: Slot, step: string): Slot[] {
    return this.isSolved ? slot.childrenAt(step) : [slot.child(step)];
  }

  private ownPath(slots: readonly Slot[], inherited: readonly Use[]): OwnPath {
    const uses = this.isSolved ? new Set([...slots.flatMap((slot) => slot.uses), ...inherited]) : [];
    return { slots, uses: [...uses] };
  }

  /** Undefined for the game's data, and once the survey is over, so that the second pass notes nothing. */
  private surveyedSlot({ own }: Cursor): Slot | undefined {
    return this.isSolved ? undefined : own?.slots[0];
  }
}
