// Moves places along a text, as a byte-order mark before it does.
import type { TextEdit } from "../../core/options.js";
import type { Finding } from "../../files/options.js";
import type { Span } from "../../model/source.js";

export const shifted = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

export const shiftedEdits = (edits: readonly TextEdit[], by: number): TextEdit[] =>
  edits.map((edit) => ({ ...shifted(edit, by), text: edit.text }));

export function shiftedFinding(finding: Finding, by: number): Finding {
  if (by === 0) return finding;
  const { span, fixes, otherPlaces } = finding;
  return {
    ...finding,
    span: shifted(span, by),
    ...(fixes && { fixes: fixes.map((fix) => ({ ...fix, edits: shiftedEdits(fix.edits, by) })) }),
    ...(otherPlaces && { otherPlaces: otherPlaces.map((place) => ({ ...place, span: shifted(place.span, by) })) }),
  };
}
