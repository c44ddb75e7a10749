// The colours of legacy codes, of plugins' own spellings, and of the ends of their gradients.
import { colorDigitsIn, longForm } from "../../../grammars/plugin-colors.js";
import { hexDigitsLike } from "../../core/color-spelling.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { colorFrom, colorWithRgb, rgbOf, type Color } from "../../model/color.js";
import type { Span } from "../../model/source.js";
import { miniMessageColors } from "../minimessage/written-colors.js";

/** Such as `&x&f&f&8&8&0&0`. */
const spreadHex = (marker: string, digits: string): string => `${marker}x${digits.replace(/./g, `${marker}$&`)}`;

/** The spellings of a hex colour in place of `written`. A plugin's own spelling is kept, since it may read no other. */
function hexSpellings(written: string, color: Color): string[] {
  const marker = written[0]!;
  if (written.startsWith("&{")) return [`&{#${hexDigitsLike("", color)}}`];
  if (/^[&§]x/i.test(written)) return [spreadHex(marker, hexDigitsLike(written, color))];
  const oldDigits = /[\da-f]{6}|(?<=#)[\da-f]{3}/i.exec(written)?.[0];
  if (oldDigits) return [written.replace(oldDigits, hexDigitsLike(oldDigits, color))];
  const digits = hexDigitsLike("", color);
  // Bukkit writes the long form itself, and few plugins read `§#`.
  return marker === "§" ? [spreadHex(marker, digits)] : [`&#${digits}`, spreadHex(marker, digits)];
}

function codeSpellings(written: string, color: Color): string[] {
  const hex = hexSpellings(written, color);
  const named = colorWithRgb(rgbOf(color));
  if (!named || !/^[&§]/.test(written)) return hex;
  const code = written[0]! + named.code;
  return written.length === code.length ? [code, ...hex] : [...hex, code];
}

function stopsIn({ start, end }: Span, input: string): WrittenColor[] {
  return colorDigitsIn(input.slice(start, end)).map(({ 0: digits, index }) => ({
    start: start + index,
    end: start + index + digits.length,
    color: colorFrom(`#${longForm(digits)}`)!,
    spell: (color) => [hexDigitsLike(digits, color)],
  }));
}

export function legacyColors(node: AnalyzedNode, input: string): WrittenColor[] {
  const { kind, start, end, name, sets, children = [] } = node;
  if (kind === "gradient") {
    // The codes inside a gradient have names, and its two ends have none.
    const ends = children.filter((child) => child.kind === "tag" && child.name === undefined);
    return name === "rainbow" ? [] : ends.flatMap((span) => stopsIn(span, input));
  }
  if (kind !== "tag") return miniMessageColors(node, input);
  if (!sets?.color) return [];
  return [{ start, end, color: sets.color, spell: (color) => codeSpellings(input.slice(start, end), color) }];
}
