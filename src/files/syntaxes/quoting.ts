// The ways of quoting a string that several file types share.
import { memoized } from "../../core/memoized.js";
import type { Span } from "../../model/source.js";
import { NEEDS_ESCAPE } from "../../serializers/json/output.js";
import type { Spelling, Value } from "./value.js";

const hexOf = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");

const isControl = (unit: string): boolean => unit >= "\x7f" && unit <= "\x9f";

/**
 * Makes a function that escapes characters outside ASCII as the file does. A character is escaped if the file has it
 * only as an escape. Of those that the file does not have at all, control characters are escaped, and with `byDefault`
 * the others too.
 */
export function unicodeEscaper(source: string, byDefault: boolean): (text: string) => string {
  const escaped = new Set(source.match(/\\u[\da-fA-F]{4}/g)?.map((found) => found.slice(2).toUpperCase()));
  const prefersEscape = (unit: string): boolean => byDefault || isControl(unit) || escaped.has(hexOf(unit));
  // Even a control character stays if the file has it, since it may be one byte of UTF-8 that was read as Latin-1.
  const needsEscape = memoized((unit: string) => prefersEscape(unit) && !source.includes(unit));
  const candidates = byDefault || escaped.size > 0 ? /[^\0-\x7e]/g : /[\x7f-\x9f]/g;
  return (text) => text.replace(candidates, (unit) => (needsEscape(unit) ? `\\u${hexOf(unit)}` : unit));
}

type Quoting = Spelling & { encode(text: string): string };

/** Double quotes with backslash escapes, which YAML, JSON, TOML and HOCON all have. */
export function doubleQuoted(source: string): Quoting {
  const escapeUnicode = unicodeEscaper(source, false);
  return {
    escape: /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/y,
    gap: /\\[ \t]*\r?\n\s*/y,
    encode: (text) => escapeUnicode(NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text),
  };
}

/** A spelling without escapes, which cannot hold what `forbidden` matches. */
export const verbatim = (forbidden: RegExp): Spelling => ({
  encode: (text) => (forbidden.test(text) ? undefined : text),
});

/** How a value that stands between `quoteLength` characters on each side is written anew in double quotes. */
export const requoter =
  (quoteLength: number, quoted: Quoting): NonNullable<Value["requote"]> =>
  ({ start, end }, text) => ({ start: start - quoteLength, end: end + quoteLength, text: `"${quoted.encode(text)}"` });

/** The span and the `requote` of a value, given its span with the quotes. */
export function insideQuotes(
  { start, end }: Span,
  quoteLength: number,
  quoted: Quoting,
): Pick<Value, "start" | "end" | "requote"> {
  return { start: start + quoteLength, end: end - quoteLength, requote: requoter(quoteLength, quoted) };
}
