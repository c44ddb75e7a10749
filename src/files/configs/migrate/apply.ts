// Writes new values into a file, and parses the result to be sure of it.
import { tryOrUndefined } from "../../../core/catch-error.js";
import { applyEdits, type Edit } from "../../edits.js";
import { scan, type ConfigType } from "../../syntaxes/scan.js";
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

/** Takes the edits from each change that does not come back as meant in any quoting. The others are then safe together. */
export function verify(changes: readonly NewValue[], values: readonly Value[], source: string, type: ConfigType): void {
  const live = changes.filter(({ edits }) => edits);
  if (live.length === 0) return;
  const after =
    tryOrUndefined(() =>
      scan(
        applyEdits(
          source,
          live.flatMap(({ edits }) => edits!),
        ),
        type,
      ),
    ) ?? [];
  const wanted = new Map(live.map((change) => [change.index, change.text]));
  const othersStay =
    after.length === values.length &&
    after.every(
      ({ key, text }, index) => key === values[index]!.key && (wanted.has(index) || text === values[index]!.text),
    );
  if (!othersStay && live.length > 1) {
    // The structure broke, which does not show who broke it.
    const middle = live.length >> 1;
    verify(live.slice(0, middle), values, source, type);
    return verify(live.slice(middle), values, source, type);
  }
  const wrong = live.filter(({ index, text }) => !othersStay || after[index]!.text !== text);
  for (const change of wrong) requote(change, values[change.index]!);
  verify(wrong, values, source, type);
}
