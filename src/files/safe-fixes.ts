// Chooses the fixes that can be made together, and parses the result to be sure of it.
import { tryOrUndefined } from "../core/catch-error.js";
import type { Fix } from "../core/options.js";
import { applyEdits, editedPart, type Edit } from "./edits.js";
import { groupBy } from "./group-by.js";
import { lastAtMost } from "./lines.js";
import { scan, type ConfigType } from "./syntaxes/scan.js";
import type { Value } from "./syntaxes/value.js";

const editsOf = (fixes: readonly Fix[]): Edit[] => fixes.flatMap(({ edits }) => edits);

/** A fix that stands for several places has the edits of all of them. */
function overlapsItself({ edits }: Fix): boolean {
  const inOrder = edits.toSorted((a, b) => a.start - b.start);
  return inOrder.some(({ start }, index) => start < (inOrder[index - 1]?.end ?? 0));
}

/** Of two fixes that overlap, the earlier is kept. Edits that only touch count too, since their order is not known. */
function withoutOverlaps(fixes: readonly Fix[], textLength: number): Fix[] {
  const taken = new Uint8Array(textLength + 1);
  const kept: Fix[] = [];
  for (const fix of fixes) {
    const isTaken = fix.edits.some(({ start, end }) => taken.subarray(start, end + 1).includes(1));
    if (isTaken || overlapsItself(fix)) continue;
    for (const { start, end } of fix.edits) taken.fill(1, start, end + 1);
    kept.push(fix);
  }
  return kept;
}

/** Whether a value reads as its edits meant it to. They may instead have turned a part of it into a comment. */
function isEditedAsMeant(before: Value, after: Value, edits: readonly Edit[], source: string, edited: string): boolean {
  const changesQuoting = edits.some(({ start, end }) => start < before.start || end > before.end);
  // Such an edit writes the whole value anew in quotes, which hold any text.
  if (changesQuoting) return true;
  const meant = editedPart(source, before, edits);
  const written = edited.slice(after.start, after.end);
  return [written, `"${written}"`, `'${written}'`].includes(meant);
}

/** A file's text and its values. */
export class ScannedText {
  readonly values: readonly Value[];
  private readonly starts: readonly number[];

  constructor(
    private readonly text: string,
    private readonly type: ConfigType,
  ) {
    this.values = scan(text, type);
    this.starts = this.values.map(({ anchor, start }) => anchor?.start ?? start);
  }

  /** Edits by the index of the last value that each reaches. */
  byValue(edits: readonly Edit[]): Map<number, Edit[]> {
    return groupBy(edits, ({ end }) => lastAtMost(this.starts, end));
  }

  /** The edits of those fixes that change their own values and nothing else. */
  safeEdits(fixes: readonly Fix[]): Edit[] {
    const inValues = fixes.filter(({ edits }) => edits.every((edit) => this.editsOneValue(edit)));
    return this.addSafe([], withoutOverlaps(inValues, this.text.length));
  }

  private editsOneValue({ start, end }: Edit): boolean {
    const index = lastAtMost(this.starts, end);
    const value = this.values[index];
    if (!value || value.frozen) return false;
    const touchesValue = end >= this.starts[index]! && start <= value.end;
    return touchesValue && start > (this.values[index - 1]?.end ?? -1);
  }

  private addSafe(accepted: Edit[], fixes: readonly Fix[]): Edit[] {
    if (fixes.length === 0) return accepted;
    const all = [...accepted, ...editsOf(fixes)];
    if (this.keepsStructure(all)) return all;
    if (fixes.length === 1) return accepted;
    // The structure broke, which does not show which fix broke it.
    const middle = fixes.length >> 1;
    return this.addSafe(this.addSafe(accepted, fixes.slice(0, middle)), fixes.slice(middle));
  }

  private keepsStructure(edits: readonly Edit[]): boolean {
    const edited = applyEdits(this.text, edits);
    const newValues = tryOrUndefined(() => scan(edited, this.type));
    if (newValues?.length !== this.values.length) return false;
    const groups = this.byValue(edits);
    return this.values.every((before, index) => {
      const after = newValues[index]!;
      const ownEdits = groups.get(index);
      if (after.key !== before.key) return false;
      return ownEdits ? isEditedAsMeant(before, after, ownEdits, this.text, edited) : after.text === before.text;
    });
  }
}
