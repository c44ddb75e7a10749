/** It is not seen, and keeps apart what would otherwise be read together. */
export const ZERO_WIDTH = "\u200b";

/** A backslash has not always stopped a ping, so a zero-width space follows each `@`. An address is broken up too. */
export function escapeText(text: string, startsLine: boolean): string {
  const escaped = text.replace(/[\\*_~|`[\]<]/g, "\\$&").replaceAll("@", `@${ZERO_WIDTH}`);
  return escaped
    .replace(
      /^([^\S\n]*)(?:([#>+-])|(\d+)\.)/gm,
      (found, blank: string, mark: string | undefined, digits: string, at: number) =>
        at === 0 && !startsLine ? found : mark ? `${blank}\\${mark}` : `${blank}${digits}\\.`,
    )
    .replace(/(?<=https?):(?=\/\/)/g, "\\:");
}

export const escapeDiscord = (text: string): string => escapeText(text, true);
