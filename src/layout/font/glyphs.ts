// inksac's own pixel font. Only its widths are the game's. Every script keeps to these traits:
//
// - Strokes are one pixel thick. A curve is a corner with one pixel cut off, and a bowl meets its stem squarely.
// - Strokes end flat, without a hook (C, G, J, S, a, c, e, s, 2, 3, 5, ?), so that bold does not close the letter.
// - The bowls of P and R and the bar of A sit low. D has a sloping shoulder, and the tail of Q hangs under the line.
// - W is M upside down. The middle strokes of m and w stop short, which leaves a notch in bold.
// - a has two storeys and g has one. l has a foot, I has serifs, and 1 has a flag and a base.
// - 4 is open, 6 and 9 have slanted tails, and 7 has no bar. The zero has only the ends of a slash, so that it stays
//   hollow in bold.

import { ARROWS } from "./arrows.js";
import { ASCII } from "./ascii.js";
import { BOXES } from "./boxes.js";
import { CYRILLIC } from "./cyrillic.js";
import { GREEK } from "./greek.js";
import { LATIN } from "./latin.js";
import { PUNCTUATION } from "./punctuation.js";
import { readSheets, type Glyph } from "./sheet.js";
import { SMALL_CAPITALS } from "./small-capitals.js";
import { SYMBOLS } from "./symbols.js";
import { VIETNAMESE } from "./vietnamese.js";

export type { Glyph };

export const SHEETS: readonly string[] = [
  ASCII,
  LATIN,
  VIETNAMESE,
  SMALL_CAPITALS,
  CYRILLIC,
  GREEK,
  PUNCTUATION,
  ARROWS,
  BOXES,
  SYMBOLS,
];

let glyphs: ReadonlyMap<number, Glyph> | undefined;

/** Spaces have no glyph, nor has a character that the font lacks. */
export function glyphOf(codePoint: number): Glyph | undefined {
  glyphs ??= readSheets(SHEETS);
  return glyphs.get(codePoint);
}
