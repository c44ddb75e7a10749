// A shell passes `\n` on as two characters, and most dialects show them as they are.
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { FormatWith } from "../../../core/format-table.js";
import { memoized } from "../../../core/memoized.js";
import { readFilled } from "../../../core/template.js";
import { warning } from "../../../files/diagnostics.js";
import { standInText } from "../../../serializers/stand-in.js";
import type { Hint, Run } from "./hint.js";

const TYPED_BREAK = /(?<!\\)\\n/;

/** `C:\new`, `.\new`, `plugins\Shop\new` or `logs\new.txt`. */
const WINDOWS_PATH =
  /\b[A-Za-z]:\\(?!n[^a-z])|(?<!\w)\.\\n[a-z]|\\[A-Za-mo-z]\w|\\n[\w-]{1,99}\.(?:txt|log|ya?ml|json)\b/;

function showsBreakAsText(format: FormatWith<"read">): boolean {
  // The game's formats have escapes of their own.
  if (format.readsData) return false;
  const read = tryOrUndefined(() => readFilled(format, "a\\nb", {}));
  return read !== undefined && !standInText(read).includes("\n");
}

function adviceFor(format: FormatWith<"read">, { flags, options }: Run): string {
  const tag = format.vocabulary?.(options).find(({ name }) => name === "newline");
  if (tag) return `for a line break, write ${tag.markup}`;
  if (flags.lines) return "a message with a line break must be converted without --lines";
  return "for a line break, give a real one, as Bash does for --text $'one\\ntwo'";
}

export function lineBreakHint(run: Run): Hint {
  const showsAsText = memoized(showsBreakAsText);
  return ({ text, source, output }) => {
    if (output === undefined || !source || !text.includes("\\n") || !showsAsText(source)) return undefined;
    const start = text.search(TYPED_BREAK);
    if (start < 0 || WINDOWS_PATH.test(text)) return undefined;
    const message = `\\n is no line break in ${source.name}; ${adviceFor(source, run)}`;
    return warning("hint/line-break", message, { start, end: start + 2 });
  };
}
