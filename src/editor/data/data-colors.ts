// The two ways in which JSON and SNBT hold a colour: as the value of `color`, and as a `§` code in text.
import { nameOrHex } from "../../core/color-spelling.js";
import type { WrittenColor } from "../../core/written-color.js";
import { isQuotedAt } from "../../files/packs/syntax.js";
import { FORMATTING_BY_CODE } from "../../model/codes.js";
import { isNamedColor, rgbOf, type Color } from "../../model/color.js";
import { nearestColor } from "../../model/nearest-color.js";
import type { Span } from "../../model/source.js";
import { insideQuotes, type Locate } from "./string-places.js";

export const CODE_LENGTH = 2;

/** SNBT can hold a colour's name without quotes, but not `#rrggbb`. */
const quotedIfHex = (spelling: string): string => (spelling.startsWith("#") ? `"${spelling}"` : spelling);

export function colorOfValue(value: Span, color: Color, source: string): WrittenColor {
  const { start, end } = insideQuotes(value, source);
  const isBare = !isQuotedAt(source, value.start);
  function spell(other: Color): string[] {
    const spellings = nameOrHex(source.slice(start, end), other);
    return isBare ? spellings.map(quotedIfHex) : spellings;
  }
  return { start, end, color, spell };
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
