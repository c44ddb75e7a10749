import type { Context } from "../../core/context.js";

/** A zero-width space. It keeps apart characters that Discord would otherwise read together. */
export const ZERO_WIDTH = "\u200b";

/** A `(` after `]` could end the label of an earlier link, escaped or not. An escaped colon keeps an address text. */
const MARKUP_CHARACTER = /[\\*_~|`[\]<]|(?<=\])\(|(?<=https?):(?=\/\/)/g;

/** What would begin a heading, a quote or a list: a mark, or the dot after a number. `^` follows any line separator. */
const BLOCK_START = /^([^\S\n\r\u2028\u2029]*)([#>+-]|\d+\.)/gm;

function escapeBlockStarts(text: string, startsLine: boolean): string {
  return text.replace(BLOCK_START, (found, indent: string, mark: string, at: number) => {
    if (at === 0 && !startsLine) return found;
    return `${indent}${mark.slice(0, -1)}\\${mark.slice(-1)}`;
  });
}

export function escapeText(text: string, startsLine: boolean): string {
  const withoutMarks = text.replace(MARKUP_CHARACTER, "\\$&");
  // A backslash has not always stopped a ping, so a zero-width space follows each `@`.
  const withoutPings = withoutMarks.replaceAll("@", `@${ZERO_WIDTH}`);
  // The parser removes form feeds first, which would join what stands around one.
  return escapeBlockStarts(withoutPings, startsLine).replaceAll("\f", `${ZERO_WIDTH}\f${ZERO_WIDTH}`);
}

export function reportZeroWidth(text: string, context: Context): void {
  if (text.includes(ZERO_WIDTH))
    context.lose("text", "a zero-width space does not read back: in discord it only keeps characters apart");
}

/** The result may stand between any marks, so it is never empty, and a zero-width space guards an end that needs it. */
export function escapeDiscord(text: string, context: Context): string {
  if (text === "") return ZERO_WIDTH;
  reportZeroWidth(text, context);
  // A `*` must not touch white space, and `~~` and `||` close even after a backslash.
  const before = /\s/.test(text[0]!) ? ZERO_WIDTH : "";
  const after = /[\s~|]/.test(text.at(-1)!) ? ZERO_WIDTH : "";
  return before + escapeText(text, true) + after;
}
