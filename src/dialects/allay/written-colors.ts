import { nameOrHex } from "../../core/color-spelling.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { colorFrom } from "../../model/color.js";

/** The node of `red` or `color = red` has the colour as its name, and the colour is the last thing in it. */
export function allayColors({ kind, name = "", end }: AnalyzedNode, input: string): WrittenColor[] {
  const color = kind === "modifier" ? colorFrom(name) : undefined;
  const start = end - name.length;
  // `@red` uses a pattern of that name, which may set anything.
  if (!color || input[start - 1] === "@") return [];
  const written = input.slice(start, end);
  return [{ start, end, color, spell: (other) => nameOrHex(written, other) }];
}
