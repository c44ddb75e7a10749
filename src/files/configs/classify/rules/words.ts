// An `&` that is a part of a word, as in `R&D` or `fish&chips`.
import type { Span } from "../../../../model/source.js";
import type { MarkedValue, Rule } from "../rule.js";
import { isInWord, isOneWord, joinsWords, textBefore, textStartingAt, wordBefore } from "../wording.js";

const INSIDE_A_WORD = { is: "doubt", why: 'an "&" inside a word may be just that' } as const;

/** An `&` and one letter that ends a word, apart from the `s` of a plural. */
const LAST_LETTER = /^&[A-Za-z](?=s?(?![\p{L}\d]))/u;
/** `Q&A`, `FP&A` or `M&M`. */
const IN_CAPITALS = /^[A-Z]{1,2}&[A-Z]$/;
/** In small letters only the common ones count, since `a&e sword` has a code. */
const COMMON_ABBREVIATION = /^(?:q&a|r&[bd]|b&b|d&d)$/i;

function isAbbreviation(text: string, span: Span): boolean {
  const end = isInWord(text, span) ? LAST_LETTER.exec(textStartingAt(text, span))?.[0] : undefined;
  if (end === undefined) return false;
  const word = wordBefore(text, span) + end;
  return IN_CAPITALS.test(word) || COMMON_ABBREVIATION.test(word);
}

/** `%prefix&cfailed` is a placeholder with one percent sign, and then a code. */
const isJoiner = (text: string, span: Span): boolean => joinsWords(text, span) && !/%\w+$/.test(textBefore(text, span));

/** `Rock&Roll`. Codes are seldom written in capitals, so this counts even beside real ones. */
const joinsNames = (text: string, span: Span): boolean =>
  isJoiner(text, span) && /^[A-Z][a-z]/.test(wordBefore(text, span)) && /[A-Z]/.test(text.charAt(span.start + 1));

const hasJoinedWords = ({ text, markup }: MarkedValue): boolean =>
  markup.every((span) => isJoiner(text, span)) || markup.some((span) => joinsNames(text, span));

function hasOnlyCodesInWords({ key, text, markup, file }: MarkedValue): boolean {
  if (!markup.every((span) => isInWord(text, span))) return false;
  const areLetters = markup.every(({ start }) => /[A-Za-z]/.test(text.charAt(start + 1)));
  return (areLetters || isOneWord(text)) && !file.isAmongMessages(key);
}

export const WORD_RULES: readonly Rule[] = [
  {
    name: "abbreviation",
    ...INSIDE_A_WORD,
    applies: ({ text, markup }) => markup.some((span) => isAbbreviation(text, span)),
  },
  { name: "joined-words", ...INSIDE_A_WORD, applies: hasJoinedWords },
  { name: "codes-in-words", ...INSIDE_A_WORD, applies: hasOnlyCodesInWords },
];
