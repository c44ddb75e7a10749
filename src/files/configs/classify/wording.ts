// What several rules ask about the text of a value.
import type { Span } from "../../../model/source.js";

/** How far around a code the rules look. */
const REACH = 12;

export const textBefore = (text: string, { start }: Span): string => text.slice(Math.max(0, start - REACH), start);

export const textStartingAt = (text: string, { start }: Span): string => text.slice(start, start + REACH);

export const withoutCodes = (text: string): string => text.replace(/[&§](?:#[\da-f]{6}|[\da-fk-orx])/gi, "");

export const hasPlaceholder = (text: string): boolean => /%\w+%|\{\w+\}/.test(text);

/** ASCII without a space, a placeholder or a literal `\n`. */
export const isOneWord = (text: string): boolean =>
  !text.includes(" ") && /^[!-~]+$/.test(text) && !hasPlaceholder(text) && !text.includes("\\n");

const FEWEST_WORDS_OF_SENTENCE = 2;

/** Words that begin with a capital and end as a sentence does. */
export function isSentence(text: string): boolean {
  const shown = withoutCodes(text).trim();
  return /^\p{Lu}/u.test(shown) && /[.!?:]$/.test(shown) && shown.split(" ").length >= FEWEST_WORDS_OF_SENTENCE;
}

/** Whether an `&` code follows a letter or a digit, other than the last of a bare hex colour or a literal `\n`. */
export function isInWord(text: string, span: Span): boolean {
  if (span.start === 0 || text[span.start] !== "&" || !/[A-Za-z\d]/.test(text.charAt(span.start - 1))) return false;
  return !/(?:#[\da-fA-F]{6}|\\n)$/.test(textBefore(text, span));
}

/** The letters that end where a code starts, without those of an earlier code. */
export function wordBefore(text: string, span: Span): string {
  const words = textBefore(text, span).replace(/[&§]#[\da-f]{6}|[&§]\w/gi, " ");
  return /[\p{L}\d]*$/u.exec(words)![0];
}

/** `fish&chips` or `Tom&Bob`, where the letter of the code begins the second word. `Hello&cWorld` has a code. */
export const joinsWords = (text: string, span: Span): boolean =>
  isInWord(text, span) &&
  /^&[A-Za-z][a-z]{2}/.test(textStartingAt(text, span)) &&
  /^[A-Za-z]{2}/.test(wordBefore(text, span));
