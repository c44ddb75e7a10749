import { nameOrHex } from "../../core/color-spelling.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { colorFrom } from "../../model/color.js";

/** A modifier that sets a colour is named after it, and ends in it. */
export function allayColors({ kind, name = "", end }: AnalyzedNode, input: string): WrittenColor[] {
  const color = kind === "modifier" ? colorFrom(name) : undefined;
  const start = end - name.length;
  // A pattern may be named like a colour.
  if (!color || input[start - 1] === "@") return [];
  const written = input.slice(start, end);
  return [{ start, end, color, spell: (other) => nameOrHex(written, other) }];
}
