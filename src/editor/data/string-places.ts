// Where the characters of a string of JSON or SNBT are written, past its quotes and escapes.
import { ESCAPE } from "../../../grammars/snbt.js";
import { lastAtMost } from "../../files/lines.js";
import { isQuotedAt } from "../../files/packs/syntax.js";
import { characterOf } from "../../files/packs/text/escapes.js";
import type { Span } from "../../model/source.js";

export type Locate = (span: Span) => Span;

const EVERY_ESCAPE = new RegExp(ESCAPE, "g");

/** A part of a string as it is written: one escape, or the characters between two. */
interface Piece extends Span {
  readonly isEscape: boolean;
}

export function insideQuotes({ start, end }: Span, source: string): Span {
  return isQuotedAt(source, start) ? { start: start + 1, end: end - 1 } : { start, end };
}

/** The pieces of a string, and the offset in its content at which each starts. */
function piecesOf(inside: Span, source: string): { pieces: Piece[]; offsets: number[] } {
  const pieces: Piece[] = [];
  const offsets = [0];
  let at = inside.start;
  for (const { 0: escape, index } of source.slice(inside.start, inside.end).matchAll(EVERY_ESCAPE)) {
    const start = inside.start + index;
    const offset = offsets.at(-1)! + start - at;
    pieces.push({ start: at, end: start, isEscape: false }, { start, end: start + escape.length, isEscape: true });
    offsets.push(offset, offset + characterOf(escape).length);
    at = start + escape.length;
  }
  pieces.push({ start: at, end: inside.end, isEscape: false });
  return { pieces, offsets };
}

/** Makes a function from spans of a string's content to spans of `source`. It never cuts an escape. */
export function stringLocator(string: Span, source: string): Locate {
  const { pieces, offsets } = piecesOf(insideQuotes(string, source), source);

  function placeOfUnit(offset: number): Span {
    const index = lastAtMost(offsets, offset);
    const piece = pieces[index]!;
    if (piece.isEscape) return piece;
    const start = piece.start + offset - offsets[index]!;
    return { start, end: start + 1 };
  }

  return (span) => {
    const { start } = placeOfUnit(span.start);
    return { start, end: span.end > span.start ? placeOfUnit(span.end - 1).end : start };
  };
}
