// What the first pass has learnt of a pack's own data, put together from the notes on all its files.
import { memoized } from "../../../core/memoized.js";
import { findKinds } from "./find-kinds.js";
import { findUses, type FoundUses } from "./find-uses.js";
import { Slot, type Copy, type Path, type ValueKind } from "./slot.js";
import { isTextUse, type Use } from "./uses.js";
import { followWholeCopies } from "./whole-copies.js";

interface CopyNote {
  readonly kind: "copy";
  readonly from: Path;
  readonly to: Path;
  readonly isPaste: boolean;
}

/** One thing that a file does with a pack's own data. */
export type Note =
  | { readonly kind: "use"; readonly path: Path; readonly use: Use }
  | { readonly kind: "write"; readonly path: Path; readonly value: ValueKind }
  | CopyNote;

export type TakeNote = (note: Note) => void;

const keyOf = (path: Path): string => JSON.stringify(path);
const pathOf = (key: string): Path => JSON.parse(key) as Path;

/** It is the same for notes that say the same. */
export function keyOfNote(note: Note): string {
  if (note.kind === "copy") return JSON.stringify([note.from, note.to, note.isPaste]);
  if (note.kind === "use") return JSON.stringify([note.path, note.use.shape.name, note.use.pastes]);
  return JSON.stringify([note.path, note.value]);
}

export class Survey {
  private readonly top = new Slot();
  private readonly copiesByKey = new Map<string, Copy>();
  private readonly usesByKey = memoized((key: string) => findUses(pathOf(key), this.top));
  private readonly kindsByKey = memoized((key: string) => findKinds(pathOf(key), this.top));
  /** The paths that have a key which is used as text. */
  private readonly holdersOfText = new Set<string>();

  /** `giveNotes` is called at once, and passes each note to its argument. */
  constructor(giveNotes: (take: TakeNote) => void) {
    giveNotes((note) => this.take(note));
    followWholeCopies(this.copiesByKey.values(), this.top);
    this.copiesByKey.clear();
  }

  usesAt(path: Path): FoundUses {
    return this.usesByKey(keyOf(path));
  }

  kindsAt(path: Path): ReadonlySet<ValueKind> {
    return this.kindsByKey(keyOf(path));
  }

  hasKeyWithText(path: Path): boolean {
    return this.holdersOfText.has(keyOf(path));
  }

  private take(note: Note): void {
    if (note.kind === "copy") return this.link(note);
    const slot = this.top.slotAt(note.path);
    if (note.kind === "write") {
      (slot.written ??= new Set()).add(note.value);
      return;
    }
    (slot.uses ??= new Set()).add(note.use);
    if (isTextUse(note.use) && note.use.pastes === 0) this.holdersOfText.add(keyOf(slot.path.slice(0, -1)));
  }

  private link(note: CopyNote): void {
    const key = keyOfNote(note);
    if (this.copiesByKey.has(key)) return;
    const copy = { from: this.top.slotAt(note.from), to: this.top.slotAt(note.to), isPaste: note.isPaste };
    this.copiesByKey.set(key, copy);
    (copy.from.copiesOut ??= []).push(copy);
    (copy.to.copiesIn ??= []).push(copy);
  }
}
