// A macro line may have `$(name)` anywhere, even where JSON and SNBT allow no such thing.
import { QUOTED } from "../../../../grammars/data.js";

export const MACRO = /\$\((\w+)\)/g;

/** The opener of a typed array, such as `[I;`, that has a macro in it. */
const ARRAY_WITH_MACRO = /\[\s*[BIL]\s*;(?=[^[\]]*\$\()/;

/** An escape outside a string is taken too, or each `\"` after an unclosed quote would search to the end again. */
const QUOTED_OR_MACRO = new RegExp(`${QUOTED.source}|\\\\["']|${ARRAY_WITH_MACRO.source}|\\$\\(\\w+\\)`, "g");

/** The key of the entry that replaces a macro which stands for whole entries. */
export const MACRO_KEY = "_";

/** Text of a macro's length that is valid between the characters on either side of it. */
function standIn(length: number, before: string, after: string): string {
  // Right after a value, a macro stands for more entries and brings its own comma.
  if (/["'}\]]/.test(before) && /[,}\]]/.test(after)) return " ".repeat(length);
  const isWholeEntry = /[{,]/.test(before) && /[,}]/.test(after);
  return (isWholeEntry ? `${MACRO_KEY}:` : "").padEnd(length, "_");
}

/** The nearest character from an offset on that is no space. `step` is 1 to look forwards and -1 to look back. */
function neighbour(text: string, offset: number, step: number): string {
  let at = offset;
  while (text[at] === " ") at += step;
  return text.charAt(at);
}

/** The same text with each macro outside strings replaced by something valid. Offsets stay the same. */
export function withoutMacros(text: string): string {
  return text.replace(QUOTED_OR_MACRO, (found, at: number) => {
    // A typed array holds only numbers, so it is read as a list.
    if (found.startsWith("[")) return "[".padEnd(found.length);
    if (!found.startsWith("$")) return found;
    return standIn(found.length, neighbour(text, at - 1, -1), neighbour(text, at + found.length, 1));
  });
}
