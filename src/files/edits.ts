import type { TextEdit } from "../core/options.js";
import { InksacError } from "../model/error.js";
import type { Span } from "../model/source.js";

export type Edit = TextEdit;

/** Edits in the order of the source. It throws if two overlap, since making both would garble the text. */
export function inOrder(edits: readonly Edit[]): Edit[] {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const overlaps = sorted.some(({ start }, index) => index > 0 && start < sorted[index - 1]!.end);
  if (overlaps) throw new InksacError("file/unsafe", "two edits overlap, so neither can be made");
  return sorted;
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end, text } of inOrder(edits)) {
    pieces.push(source.slice(at, start), text);
    at = end;
  }
  pieces.push(source.slice(at));
  return pieces.join("");
}

/** The text of a span of `source`, with edits that lie inside it made. */
export function editedPart(source: string, { start, end }: Span, edits: readonly Edit[]): string {
  const shifted = edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
  return applyEdits(source.slice(start, end), shifted);
}
