// Writes new values into a file, and parses the result to be sure of it.
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { Edit } from "../../edits.js";
import type { SourceFile } from "../../source-file.js";
import { scan, type ScanType } from "../../syntaxes/scan.js";
import { splice } from "../../syntaxes/splice.js";
import type { Value } from "../../syntaxes/value.js";

export interface NewValue {
  /** Its place among the file's values. */
  readonly index: number;
  readonly text: string;
  /** Undefined once every way to write it has failed. */
  edits: Edit[] | undefined;
  isRequoted: boolean;
}

function requote(change: NewValue, value: Value): void {
  change.edits = change.isRequoted || !value.requote ? undefined : [value.requote(value, change.text)];
  change.isRequoted = true;
}

export function newValue(index: number, value: Value, text: string, source: string): NewValue {
  const change = { index, text, edits: splice(value, text, source), isRequoted: false };
  if (!change.edits) requote(change, value);
  return change;
}

/** The file's values once some changes are made. There are none if it can no longer be parsed. */
function valuesAfter(changes: readonly NewValue[], file: SourceFile, type: ScanType): Value[] {
  const edits: Edit[] = [];
  for (const change of changes) for (const edit of change.edits!) edits.push(edit);
  return tryOrUndefined(() => scan(file.textWith(edits), type)) ?? [];
}

/** Whether the keys are the same, and the text of each value that was not to change. `changes` are in order. */
function othersStay(before: readonly Value[], after: readonly Value[], changes: readonly NewValue[]): boolean {
  if (after.length !== before.length) return false;
  let next = 0;
  return after.every(({ key, text }, index) => {
    const isChanged = changes[next]?.index === index;
    if (isChanged) next++;
    return key === before[index]!.key && (isChanged || text === before[index]!.text);
  });
}

/** Takes the edits from each change that does not come back as meant in any quoting. The others are then safe together. */
export function verify(changes: readonly NewValue[], values: readonly Value[], file: SourceFile, type: ScanType): void {
  const live = changes.filter(({ edits }) => edits);
  if (live.length === 0) return;
  const after = valuesAfter(live, file, type);
  const isSound = othersStay(values, after, live);
  if (!isSound && live.length > 1) {
    // The structure broke, which does not show which change broke it.
    const middle = live.length >> 1;
    verify(live.slice(0, middle), values, file, type);
    return verify(live.slice(middle), values, file, type);
  }
  const wrong = live.filter(({ index, text }) => !isSound || after[index]!.text !== text);
  for (const change of wrong) requote(change, values[change.index]!);
  verify(wrong, values, file, type);
}
