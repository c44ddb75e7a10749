import type { Release } from "../../core/versions.js";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\b": "\\b", "\f": "\\f" };

export const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A string in the quotes that need fewest escapes. Before 1.21.5 only the quote and the backslash have one. */
export function quoteOldSnbt(text: string, release: Release): string {
  const quote = release.singleQuotes && text.includes('"') && !text.includes("'") ? "'" : '"';
  return quote + text.replace(quote === '"' ? /["\\]/g : /\\/g, "\\$&") + quote;
}

export function quoteSnbt(text: string, release: Release): string {
  const quoted = quoteOldSnbt(text, release);
  return release.snbtComponents
    ? quoted.replace(/[\0-\x1f\x7f\p{Cs}]/gu, (unit) => ESCAPES[unit] ?? unicodeEscape(unit))
    : quoted;
}
