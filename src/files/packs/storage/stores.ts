// A pack's own data: its storages, the arguments of its functions, and the custom data of items and entities. Only the
// pack's use shows which paths there hold text. So a first pass, the survey, notes each use, write and copy. The second
// pass asks about the paths at which it meets a value that may be text.
import { shortId } from "../../../model/ids.js";
import { shapeNamed, type Shape } from "../sites.js";
import type { Path, ValueKind } from "./slot.js";
import { ELEMENT_STEP, isPattern } from "./steps.js";
import type { Survey, TakeNote } from "./survey.js";
import { isOwnShape, shapeAfter, useOf, usesAfterPastes, type Use } from "./uses.js";

/** A place in data. */
export interface Cursor {
  /** What it is by the game's rules. */
  readonly shape: Shape;
  /** Set if it is in the pack's own data. */
  readonly path?: Path;
  /** For the content of a string that is pasted: how many pairs of quotes are off by then. */
  readonly pastes?: number;
  /** A compound here is merged into the one that is there already, so it need not be complete. */
  readonly isMerged?: boolean;
}

/** Deeper places are not tracked, since each step of a path costs as much as the path is long. */
const DEEPEST_PLACE = 64;

/** A whole storage, all of a function's arguments, or all of an item's or an entity's custom data. */
export const isWholeStore = ({ path }: Cursor): boolean => path?.length === 1;

export const cursorOf = (shape: string): Cursor => ({ shape: shapeNamed(shape) });

/** With neither member, notes are ignored and nothing is known of any store. */
interface Pass {
  /** In the first pass: where the notes go. */
  readonly take?: TakeNote;
  /** In the second pass: what the first has learnt. It is asked for only when a store is looked up. */
  readonly survey?: () => Survey;
}

export class Stores {
  private readonly firstReports = new Map<string, string>();

  constructor(readonly pass: Pass) {}

  storage(id: string): Cursor {
    return { shape: shapeNamed("storage"), path: [`storage ${shortId(id)}`] };
  }

  /** The compound that a function, or a tag of functions, is called with. */
  argumentsOf(id: string): Cursor {
    return { shape: shapeNamed("storage"), path: [`function ${id}`] };
  }

  step(from: Cursor, step: string): Cursor {
    const shape = shapeAfter(from.shape, step);
    // A merge replaces a list as a whole.
    const isMerged = from.isMerged && step !== ELEMENT_STEP;
    if (shape.store) return { shape, path: [shape.store], isMerged };
    if (!from.path || from.path.length > DEEPEST_PLACE) return { shape, isMerged };
    return { shape, path: [...from.path, shortId(step)], isMerged };
  }

  // Both passes walk the same code. The notes of the second are ignored, and the questions of the first find nothing.

  noteUse({ path }: Cursor, use: Use): void {
    if (path) this.pass.take?.({ kind: "use", path, use });
  }

  noteWrite({ path }: Cursor, value: ValueKind): void {
    if (path) this.pass.take?.({ kind: "write", path, value });
  }

  noteCopy(from: Cursor, to: Cursor): void {
    if (from.shape.text?.quoted) this.noteWrite(to, "gameText");
    if (!from.path) this.noteWrite(to, "unknown");
    if (!isOwnShape(to.shape)) this.noteUse(from, useOf(to.shape));
    this.link(from, to, false);
    // The copy of an entity has the entity's custom data in it.
    if (from.shape.name === "entity") this.link(this.step(from, "data"), this.step(to, "data"), false);
  }

  /** A macro pastes one of its arguments as a whole value. */
  notePaste(argument: Cursor, to: Cursor): void {
    this.noteUse(argument, useOf(to.shape, 1));
    this.link(argument, to, true);
  }

  /** What the pack does with a value at a place. None are known of the game's data. */
  usesAt({ path, pastes = 0 }: Cursor): readonly Use[] {
    const found = path && this.pass.survey?.().usesAt(path);
    return found ? usesAfterPastes(found.uses, pastes) : [];
  }

  /** Whether the last key of a path has a macro in it, and the pack uses one of the keys beside it as text. */
  mayBeCompletedToText({ path = [] }: Cursor): boolean {
    return isPattern(path.at(-1) ?? "") && this.pass.survey?.().hasKeyWithText(path.slice(0, -1)) === true;
  }

  /** A value can pass through so many copies that not all are followed. */
  knowsAllUsesAt({ path }: Cursor): boolean {
    return path !== undefined && this.pass.survey?.().usesAt(path).areAll === true;
  }

  /** The kinds of value that the pack writes or copies to a place. None are known of the game's data. */
  kindsAt({ path }: Cursor): ReadonlySet<ValueKind> {
    return (path && this.pass.survey?.().kindsAt(path)) ?? new Set();
  }

  /** Whether this is the first command to ask about a path. The same command gets the same answer again. */
  isFirstReport({ path = [] }: Cursor, command: string): boolean {
    const key = JSON.stringify(path);
    if (!this.firstReports.has(key)) this.firstReports.set(key, command);
    return this.firstReports.get(key) === command;
  }

  private link({ path: from }: Cursor, { path: to }: Cursor, isPaste: boolean): void {
    if (from && to) this.pass.take?.({ kind: "copy", from, to, isPaste });
  }
}
