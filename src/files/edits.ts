import type { TextEdit } from "../core/options.js";
import type { Span } from "../model/source.js";

export type Edit = TextEdit;

export function applyEdits(source: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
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
