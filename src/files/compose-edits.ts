// Turns two rounds of edits into one, so that a file which was fixed in several passes still has one diff.
import { editedPart, type Edit } from "./edits.js";

/** A stretch of the text between the two rounds, with the edits that turn it into the first text and into the last. */
interface Stretch {
  readonly start: number;
  end: number;
  readonly backward: Edit[];
  readonly forward: Edit[];
}

/** The edits that turn the edited text back into `source`. */
function inverted(source: string, edits: readonly Edit[]): Edit[] {
  const backward: Edit[] = [];
  let shift = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    backward.push({ start: start + shift, end: start + shift + text.length, text: source.slice(start, end) });
    shift += text.length - (end - start);
  }
  return backward;
}

/** Edits that overlap or touch share a stretch. */
function stretchesOf(backward: readonly Edit[], forward: readonly Edit[]): Stretch[] {
  const all = [
    ...backward.map((edit) => ({ edit, direction: "backward" as const })),
    ...forward.map((edit) => ({ edit, direction: "forward" as const })),
  ];
  const stretches: Stretch[] = [];
  for (const { edit, direction } of all.sort((a, b) => a.edit.start - b.edit.start)) {
    let last = stretches.at(-1);
    if (!last || edit.start > last.end) {
      last = { start: edit.start, end: edit.end, backward: [], forward: [] };
      stretches.push(last);
    }
    last.end = Math.max(last.end, edit.end);
    last[direction].push(edit);
  }
  return stretches;
}

/** The edits of `source` that do what `first` and then `second` do. `middle` is `source` after `first`. */
export function composeEdits(source: string, first: readonly Edit[], middle: string, second: readonly Edit[]): Edit[] {
  const composed: Edit[] = [];
  let shift = 0;
  for (const stretch of stretchesOf(inverted(source, first), second)) {
    const start = stretch.start + shift;
    const { length } = editedPart(middle, stretch, stretch.backward);
    composed.push({ start, end: start + length, text: editedPart(middle, stretch, stretch.forward) });
    shift += length - (stretch.end - stretch.start);
  }
  return composed;
}
