import { ASCII } from "./ascii.js";
import { readSheets, type Glyph } from "./sheet.js";

export type { Glyph };

export const SHEETS: readonly string[] = [ASCII];

let glyphs: ReadonlyMap<number, Glyph> | undefined;

/** Spaces have no glyph, nor has a character that the font lacks. */
export function glyphOf(codePoint: number): Glyph | undefined {
  glyphs ??= readSheets(SHEETS);
  return glyphs.get(codePoint);
}
