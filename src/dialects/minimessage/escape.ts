import type { Call, Context } from "../../core/context.js";
import { replaceMatches } from "../../core/text-buffer.js";

/** What MiniMessage refuses anywhere in its input. */
export const SECTION_CODE = /§[\da-fk-or]/i;

/** A backslash needs an escape only before `<`, before another, or where markup or a masked placeholder may follow. */
export const escapeText = (text: string): string =>
  /[<\\]/.test(text) ? text.replace(/<|\\(?![^<\\\ue000-\uf8ff])/g, "\\$&") : text;

/** Takes out each `§` that `pattern` finds, since MiniMessage refuses a legacy code even after a backslash. */
export function withoutCodes(text: string, pattern: RegExp, context: Context): string {
  if (!text.includes("§")) return text;
  const rest = text.replace(/§+[^]?/g, (found) => (pattern.test(found) ? found.replaceAll("§", "") : found));
  if (rest !== text) context.lose("text", 'a "§" that would be a code is dropped: minimessage has no escape for it');
  return rest;
}

export const escapeMiniMessage = (text: string, context: Context): string =>
  escapeText(withoutCodes(text, /§(?:[\da-fk-or]|$)/i, context));

/** The escapes that an argument has inside a quote. Without one it has none. */
export function argumentEscapes(quote: string | undefined): RegExp | undefined {
  if (quote === "'") return /\\['\\]/g;
  return quote === '"' ? /\\["\\]/g : undefined;
}

/** Without quotes, a leading `//` would join the argument before it, and a final `/` would close the tag. */
const NEEDS_NO_QUOTES = /^(?!\/\/)[^\s:'"<>\\]+(?<!\/)$/;

export function quoteArgument(value: string, call: Call): string {
  if (NEEDS_NO_QUOTES.test(value)) return value;
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  return quote + escapeInQuotes(value, quote, call) + quote;
}

export function escapeInQuotes(value: string, quote: string, call: Call): string {
  // A backslash needs an escape only before a quote, before another backslash, or at the end.
  const needsEscape = quote === "'" ? /'|\\(?![^'\\])/g : /"|\\(?![^"\\])/g;
  return replaceMatches(value, needsEscape, (character) => `\\${character}`, call);
}
