// What is drawn for each character.
import { memoized } from "../../core/memoized.js";
import { glyphOf, type Glyph } from "../font/glyphs.js";
import { boxOf, outlineOf, rectanglesOf } from "./outline.js";

/** The room that a character is drawn in, and the styles that change its shape. */
export interface Cell {
  /** The room for its ink: the advance without the gap after it, and without what bold adds. */
  readonly width: number;
  readonly boldWidth: number;
  readonly isItalic: boolean;
}

const widthOf = ({ rows }: Glyph): number => rows[0]!.length;

/** Path data by code point, bold and italic, so that each is made only once. */
const glyphOutlines = new Map<string, string>();

/** The path data of a character, or undefined if the pixel font has no glyph for it that fills the cell. */
export function glyphOutline(codePoint: number, { width, boldWidth, isItalic }: Cell): string | undefined {
  const glyph = glyphOf(codePoint);
  if (!glyph || widthOf(glyph) !== width) return undefined;
  const key = `${codePoint} ${boldWidth} ${isItalic}`;
  if (!glyphOutlines.has(key)) glyphOutlines.set(key, outlineOf(rectanglesOf(glyph), boldWidth, isItalic));
  return glyphOutlines.get(key);
}

/** A pack's glyph can be narrower than the two sides of a box. */
export const boxOutline = ({ width, boldWidth, isItalic }: Cell): string =>
  outlineOf(boxOf(Math.max(1, width)), boldWidth, isItalic);

export const isBlank = (character: string): boolean => /\p{Zs}/u.test(character);

/** Control, format and private-use characters, and variation selectors. The game shows a box, and a viewer nothing. */
export const isShownAsBox = (character: string): boolean =>
  /[\p{Cc}\p{Cf}\p{Co}\p{Cs}\p{Zl}\p{Zp}\p{Variation_Selector}\p{Noncharacter_Code_Point}]/u.test(character);

const FIRST_PRINTABLE = 0x21;
const LAST_PRINTABLE = 0x7e;

/** The ASCII characters that are `width` wide, or else the widest that are narrower. */
const codePointsOfWidth = memoized((width: number): readonly number[] => {
  const found: number[] = [];
  for (let codePoint = FIRST_PRINTABLE; codePoint <= LAST_PRINTABLE; codePoint++) {
    if (widthOf(glyphOf(codePoint)!) === width) found.push(codePoint);
  }
  return found.length > 0 || width <= 1 ? found : codePointsOfWidth(width - 1);
});

const WIDEST_ASCII_GLYPH = 6;

/**
 * The path data of a glyph that stands in for an obfuscated one. It depends on the cell and on `seed` alone, so that
 * the same message always gives the same picture.
 */
export function scrambledOutline(cell: Cell, seed: number): string {
  const choices = codePointsOfWidth(Math.max(1, Math.min(WIDEST_ASCII_GLYPH, Math.floor(cell.width))));
  // A multiplicative hash, so that seeds in a row give no visible pattern.
  const hash = Math.imul(seed + 1, 0x9e3779b1) >>> 16;
  const codePoint = choices[hash % choices.length]!;
  return glyphOutline(codePoint, { ...cell, width: widthOf(glyphOf(codePoint)!) })!;
}
