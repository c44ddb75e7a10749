// How text and values are spelled, so that the original reads them as we do.
import type { Context } from "../../core/context.js";

/** A message, the markup of a hover, or that of a translation's argument. */
export type Place = "message" | "value" | "argument";

const SPECIAL: Record<Place, RegExp> = {
  message: /[\\&§[\]()]|([*#_~?])(?=\1|$)/g,
  value: /[\\&§[\]()={}]|([*#_~?])(?=\1|$)/g,
  argument: /[\\&§[\]()={},]|([*#_~?])(?=\1|$)/g,
};

export function escapeText(text: string, place: Place, context: Context): string {
  if (/§[\da-fk-or]/i.test(text))
    context.lose("text", 'a "§" code in text takes effect: the original MineDown obeys it even after a backslash');
  return text.replace(SPECIAL[place], "\\$&");
}

/** A pair ends at its next two marks, even after a backslash. So each mark of a row is escaped, the last one too. */
const SPECIAL_IN_PAIR = /[\\&§[\]()]|([*#_~?])(?:(?=\1|$)|(?<=\1\1))/g;

export function escapeMineDown(text: string, context: Context): string {
  const safe = text.replace(/§(?=[\da-fk-or§]|$)/gi, "");
  if (safe !== text)
    context.lose("text", 'a "§" that would be a code is dropped: the original MineDown has no escape for it');
  if (safe === "") return "";
  // Cutting the text after its dots keeps an address from becoming a link.
  const pieces = safe.split(/(?<=\.)(?=[a-z]{2})/);
  // `[…]()` keeps the style around it, and keeps the text apart from a code before it.
  return pieces.map((piece) => `[${piece.replace(SPECIAL_IN_PAIR, "\\$&")}]()`).join("");
}

/** Whether its parentheses pair up, and it does not end in a lone backslash. */
function isBalanced(value: string): boolean {
  let depth = 0;
  for (const [found] of value.matchAll(/\\[^]?|[()]/g)) {
    if (found === "(") depth++;
    if (found === ")") depth--;
    if (depth < 0 || found === "\\") return false;
  }
  return depth === 0;
}

/** It starts with a space or a brace, ends in two spaces, or has a word that looks like a key. */
const needsBraces = (value: string): boolean => /^[ {]| {2}$| [^ ]*=/.test(value.replaceAll("\\=", ""));

/** Undefined if the value would close its braces early, or open others. */
function inBraces(key: string, value: string): string | undefined {
  return /(?<!\\)(?:\\\\)*(?:\} |=\{)/.test(value) ? undefined : `${key}={${value}}`;
}

/** `key=value`, or undefined if the value fits neither with braces nor without. */
export function textSetting(key: string, value: string): string | undefined {
  if (value === "" || !isBalanced(value)) return undefined;
  if (!needsBraces(value)) return `${key}=${value}`;
  // The original reads braces only around a value that has a space.
  return value.includes(" ") ? inBraces(key, value) : undefined;
}

/** The same for markup, in which an empty event can supply the space that braces need. */
export function markupSetting(key: string, markup: string): string | undefined {
  const lacksSpace = needsBraces(markup) && !markup.includes(" ") && isBalanced(markup);
  return lacksSpace ? inBraces(key, `${markup}[]( )`) : textSetting(key, markup);
}

/** `key=value` for a key that takes one word, or undefined if the value is not one. */
export const wordSetting = (key: string, value: string): string | undefined =>
  /^[^ ]+$/.test(value) && isBalanced(value) ? `${key}=${value}` : undefined;
