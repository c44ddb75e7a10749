// The colours in Sponge's directives, with braces or without.
import { nameOrHex } from "../../core/color-spelling.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { colorOrGrey, type Color } from "../../model/color.js";

/** The colour that a node opens, or that it closes by name. */
function colorOf({ name = "", effect, sets }: AnalyzedNode): Color | undefined {
  return effect === "close" ? colorOrGrey(name) : sets?.color;
}

/** A colour's name, its code or its hex at the end of an item, before any closing quote or slash. */
const LAST_WORD = /[#\w]{1,12}(?=["']?\/?$)/;

export function spongeColors(node: AnalyzedNode, input: string): WrittenColor[] {
  const { kind, start, end } = node;
  const color = kind === "entry" || kind === "tag" ? colorOf(node) : undefined;
  if (!color) return [];
  const item = input.slice(start, end);
  const found = LAST_WORD.exec(item);
  if (!found) return [];
  const [word] = found;
  if (kind === "entry") {
    const wordStart = start + found.index;
    return [{ start: wordStart, end: wordStart + word.length, color, spell: (to) => nameOrHex(word, to) }];
  }
  const slash = node.effect === "close" ? "/" : "";
  // Without braces, a slash in the text after a name would make it a close.
  const needsBraces = input[end] === "/";
  const directiveOf = (name: string): string => (needsBraces ? `&{${name}${slash}}` : `&${name}${slash}`);
  return [{ start, end, color, spell: (to) => nameOrHex(word, to).map(directiveOf) }];
}
