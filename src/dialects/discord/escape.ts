/** A zero-width space. It keeps apart characters that Discord would otherwise read together. */
export const ZERO_WIDTH = "\u200b";

/** What would begin a heading, a quote or a list: a mark, or the dot after a number. */
const BLOCK_START = /^([^\S\n]*)([#>+-]|\d+\.)/gm;

function escapeBlockStarts(text: string, startsLine: boolean): string {
  return text.replace(BLOCK_START, (found, indent: string, mark: string, at: number) => {
    if (at === 0 && !startsLine) return found;
    return `${indent}${mark.slice(0, -1)}\\${mark.slice(-1)}`;
  });
}

export function escapeText(text: string, startsLine: boolean): string {
  const withoutMarks = text.replace(/[\\*_~|`[\]<]/g, "\\$&");
  // A backslash has not always stopped a ping, so a zero-width space follows each `@`.
  const withoutPings = withoutMarks.replaceAll("@", `@${ZERO_WIDTH}`);
  // An escaped colon keeps an address from becoming a link.
  return escapeBlockStarts(withoutPings, startsLine).replace(/(?<=https?):(?=\/\/)/g, "\\:");
}

export const escapeDiscord = (text: string): string => escapeText(text, true);
