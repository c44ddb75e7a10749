import type { Call } from "../../core/context.js";
import { replaceMatches } from "../../core/text-buffer.js";
import type { Release } from "../../core/versions.js";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\b": "\\b", "\f": "\\f" };

export const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A string in the quotes that need fewest escapes. Before 1.21.5 only the quote and the backslash have one. */
export function quoteOldSnbt(text: string, release: Release, call: Call): string {
  const quote = release.singleQuotes && text.includes('"') && !text.includes("'") ? "'" : '"';
  return quote + replaceMatches(text, quote === '"' ? /["\\]/g : /\\/g, (found) => `\\${found}`, call) + quote;
}

export function quoteSnbt(text: string, release: Release, call: Call): string {
  const quoted = quoteOldSnbt(text, release, call);
  if (!release.snbtComponents) return quoted;
  return replaceMatches(quoted, /[\0-\x1f\x7f\p{Cs}]/gu, (unit) => ESCAPES[unit] ?? unicodeEscape(unit), call);
}
