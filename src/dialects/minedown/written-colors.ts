// The colours in MineDown's codes and definitions.
import { nameOrHex } from "../../core/color-spelling.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { colorWithRgb, rgbOf, type Color } from "../../model/color.js";
import type { Span } from "../../model/source.js";
import { listOf } from "./list.js";

/** Each part of a list that is a colour. */
function colorsInList({ start, end }: Span, input: string): WrittenColor[] {
  const list = input.slice(start, end);
  return Array.from(list.matchAll(/[^,-]+/g)).flatMap(({ 0: part, index }): WrittenColor[] => {
    // A code's letter is a colour only where it is the whole list.
    const [color] = part.length > 1 || part === list ? listOf(part).colors : [];
    if (!color) return [];
    return [{ start: start + index, end: start + index + part.length, color, spell: (to) => nameOrHex(part, to) }];
  });
}

/** `&c`, or else a list of one colour, such as `&#ff8800&`. */
function codeSpellings(marker: string, color: Color): string[] {
  const named = colorWithRgb(rgbOf(color));
  const lists = nameOrHex("", color).map((word) => marker + word + marker);
  return named ? [marker + named.code, ...lists] : lists;
}

export function mineDownColors(node: AnalyzedNode, input: string): WrittenColor[] {
  const { kind, start, end, effect, sets, children } = node;
  const hasColor = effect === "paint" || sets?.color !== undefined || sets?.shadowColor !== undefined;
  if (!hasColor) return [];
  if (kind === "setting") return colorsInList(children?.at(-1) ?? node, input);
  if (kind !== "tag") return [];
  const isCode = end - start === "&c".length;
  if (!isCode) return colorsInList({ start: start + 1, end: end - 1 }, input);
  return sets?.color ? [{ start, end, color: sets.color, spell: (color) => codeSpellings(input[start]!, color) }] : [];
}
