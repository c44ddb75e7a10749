// The two ways in which JSON and SNBT hold a colour: as the value of `color`, and as a `§` code in text.
import type { WrittenColor } from "../../core/written-color.js";
import { isQuotedAt } from "../../files/packs/syntax.js";
import { FORMATTING_BY_CODE } from "../../model/codes.js";
import { colorWithRgb, hexColor, isNamedColor, rgbOf, type Color } from "../../model/color.js";
import { nearestColor } from "../../model/nearest-color.js";
import type { Span } from "../../model/source.js";
import { insideQuotes, type Locate } from "./string-places.js";

export const CODE_LENGTH = 2;

/** A colour's name if it has one, and `#rrggbb`. The form of the old value comes first, and its capitals stay. */
function spellingsLike(old: string, color: Color, isBare: boolean): string[] {
  const capitals = hexColor(rgbOf(color));
  const digits = /[A-F]/.test(old) ? capitals : capitals.toLowerCase();
  const hex = isBare ? `"${digits}"` : digits;
  const name = colorWithRgb(rgbOf(color))?.name;
  if (!name) return [hex];
  return old.startsWith("#") ? [hex, name] : [name, hex];
}

export function colorOfValue(value: Span, color: Color, source: string): WrittenColor {
  const { start, end } = insideQuotes(value, source);
  const isBare = !isQuotedAt(source, value.start);
  return { start, end, color, spell: (other) => spellingsLike(source.slice(start, end), other, isBare) };
}

/** For the code at an offset of a string's content. A code that sets no colour has none. */
export function colorOfCode(content: string, offset: number, locate: Locate, source: string): WrittenColor | undefined {
  const color = FORMATTING_BY_CODE.get(content.charAt(offset + 1));
  if (color === undefined || !isNamedColor(color)) return undefined;
  const marker = locate({ start: offset, end: offset + 1 });
  return {
    ...locate({ start: offset, end: offset + CODE_LENGTH }),
    color,
    spell: (other) => [source.slice(marker.start, marker.end) + nearestColor(rgbOf(other)).code],
  };
}
