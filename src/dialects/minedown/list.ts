// MineDown's lists of colours and decorations, such as `red-blue,bold`.
import { FORMATTING_BY_CODE, isDecoration } from "../../model/codes.js";
import { colorFrom, type Color } from "../../model/color.js";
import type { Mutable, Style } from "../../model/style.js";

export interface List {
  readonly colors: Color[];
  readonly decorations: Mutable<Style>;
  /** How many parts it has, the unknown ones included. */
  readonly size: number;
  readonly unknownCount: number;
}

const DECORATION_ALIASES = new Map([
  ["underline", "underlined"],
  ["magic", "obfuscated"],
]);

/** `#f80` becomes `#ff8800`, and `#f808` `#ff880088`. */
const longHex = (text: string): string => (/^#[\da-f]{3,4}$/i.test(text) ? text.replace(/\w/g, "$&$&") : text);

/** The value of `#rrggbbaa` or `#rgba`. */
export function argbOf(text: string): number | undefined {
  const hex = longHex(text);
  return /^#[\da-f]{8}$/i.test(hex) ? parseInt(hex.slice(7) + hex.slice(1, 7), 16) : undefined;
}

function partsOf(text: string): string[] {
  const isCode = /^[\da-fk-o]$/.test(text);
  return isCode ? [FORMATTING_BY_CODE.get(text)!] : text.toLowerCase().split(/[,-]/).filter(Boolean);
}

/** Reads the letter of a code, or parts between `-` and `,`. */
export function listOf(text: string): List {
  const alone = colorFrom(text);
  if (alone) return { colors: [alone], decorations: {}, size: 1, unknownCount: 0 };
  const parts = partsOf(text);
  const colors: Color[] = [];
  const decorations: Mutable<Style> = {};
  let unknownCount = 0;
  for (const part of parts) {
    const color = colorFrom(longHex(part));
    const isNegated = part.startsWith("!");
    const word = isNegated ? part.slice(1) : part;
    const name = DECORATION_ALIASES.get(word) ?? word;
    if (color) colors.push(color);
    else if (isDecoration(name)) decorations[name] = !isNegated;
    else unknownCount++;
  }
  return { colors, decorations, size: parts.length, unknownCount };
}
