// An `&` that is a part of the text, as in `R&D`, `fish&chips` or `Use &c for red`.
import { COLORS } from "../../../../model/color.js";
import type { Span } from "../../../../model/source.js";
import type { Value } from "../../../syntaxes/value.js";
import type { Candidate, Rule } from "../rule.js";

const INSIDE_A_WORD = { is: "doubt", why: 'an "&" inside a word may be just that' } as const;

/** How far around a code the patterns below look. */
const REACH = 10;

const before = (text: string, { start }: Span): string => text.slice(Math.max(0, start - REACH), start);
const from = (text: string, { start }: Span): string => text.slice(start, start + REACH);

/** ASCII without a space, a placeholder or a literal `\n`. */
export const isOneWord = (text: string): boolean =>
  !text.includes(" ") && /^[!-~]+$/.test(text) && !/%\w+%|\{\w+\}|\\n/.test(text);

/** Whether an `&` code follows a letter or a digit, other than the last of a bare hex colour or a literal `\n`. */
export function isInWord(text: string, span: Span): boolean {
  if (span.start === 0 || text[span.start] !== "&" || !/[A-Za-z\d]/.test(text.charAt(span.start - 1))) return false;
  return !/(?:#[\da-fA-F]{6}|\\n)$/.test(before(text, span));
}

/** The letters that end where a code starts, without those of an earlier code. */
function wordBefore(text: string, span: Span): string {
  const words = before(text, span).replace(/[&§]#[\da-f]{6}|[&§]\w/gi, " ");
  return /[\p{L}\d]*$/u.exec(words)![0];
}

/** `Q&A`, `FP&A` or `M&Ms`. In small letters only the common ones count, since `a&e sword` has a code. */
function isAbbreviation(text: string, span: Span): boolean {
  const rest = /^&[A-Za-z](?=s?(?![\p{L}\d]))/u.exec(from(text, span))?.[0];
  if (rest === undefined) return false;
  return /^(?:[A-Z]{1,2}&[A-Z]|[qQ]&a|[rR]&[bd]|[bB]&b|[dD]&d)$/.test(wordBefore(text, span) + rest);
}

/** An author who writes `&C` for a colour elsewhere means a colour in `&CA&L` too. */
function hasAbbreviation({ text, markup }: Candidate): boolean {
  const isCapitalCode = (span: Span): boolean => /^&[A-Z]/.test(from(text, span)) && !isAbbreviation(text, span);
  return markup.some((span) => isInWord(text, span) && isAbbreviation(text, span)) && !markup.some(isCapitalCode);
}

/** `fish&chips` or `Tom&Bob`, where the letter of the code begins the second word. `Hello&cWorld` has a code. */
const joinsWords = (text: string, span: Span): boolean =>
  isInWord(text, span) && /^&[A-Za-z][a-z]{2}/.test(from(text, span)) && /^[A-Za-z]{2}/.test(wordBefore(text, span));

/** `%prefix&cfailed` is a placeholder with one percent sign, and then a code. */
const hasOnlyJoinedWords = ({ text, markup }: Candidate): boolean =>
  markup.every((span) => joinsWords(text, span) && !/%\w+$/.test(before(text, span)));

function hasOnlyCodesInWords({ key, text, markup, file }: Candidate): boolean {
  if (!markup.every((span) => isInWord(text, span))) return false;
  const areLetters = markup.every(({ start }) => /[A-Za-z]/.test(text.charAt(start + 1)));
  return (areLetters || isOneWord(text)) && !file.isAmongMessages(key);
}

const COLOR_NAME = `(?:${COLORS.map(({ name }) => name).join("|")}|#[\\da-fA-F]{6})`;

/** A tag, a `§` code, or a colour in the brackets of another dialect. */
const OTHER_MARKUP = new RegExp(
  `<(?:/\\w+>|bold>|gradient:|(?:color:)?${COLOR_NAME}>)|§\\w|(?:\\]\\(|&\\{)${COLOR_NAME}`,
);

/** An `&` code at the start of a word. */
const LEADING_CODE = /(?:^|[\s>%}\]])&[\da-fk-or#][^\s,.)]/;

/** Whether the file's messages are mostly written without `&` codes, as they are once it has been migrated. */
function hasOtherDialect(values: readonly Value[]): boolean {
  const withoutCodes = values.filter(({ text }) => !LEADING_CODE.test(text));
  const withOtherMarkup = withoutCodes.filter(({ text }) => OTHER_MARKUP.test(text));
  return withOtherMarkup.length > values.length - withoutCodes.length;
}

/** Whether markup can hardly be anything else. That of `&c for red`, `1&2` or `Tom &Bob` can. */
function isPlainlyMarkup(text: string, span: Span): boolean {
  const lead = before(text, span);
  const code = from(text, span);
  if (!/^&[^#]/.test(code)) return true;
  const touchesCode = /[&§](?:\w|#\w{6})$/.test(lead) || /^&.&\w/.test(code);
  if (touchesCode) return true;
  if (/^&[A-Z][a-z]/.test(code) || joinsWords(text, span)) return false;
  if (isInWord(text, span)) return /(?:[A-Za-z]{2}|[&§]\w+)$/.test(lead) && /^&[\da-z]/.test(code);
  const standsAlone = /\S ['"(]?$/.test(lead) && /^&.(?:[\s,.)'"]|$)/.test(code);
  return !standsAlone;
}

function isNoPlainLeftover({ text, markup, file }: Candidate): boolean {
  if (!file.ask(hasOtherDialect)) return false;
  const isPlain = (span: Span): boolean => isPlainlyMarkup(text, span);
  // Without other markup, one plain code shows the whole value to be legacy text.
  const isLeftOver = markup.every(isPlain) || (markup.some(isPlain) && !OTHER_MARKUP.test(text));
  return !isLeftOver;
}

export const WORD_RULES: readonly Rule[] = [
  { name: "abbreviation", ...INSIDE_A_WORD, applies: hasAbbreviation },
  { name: "joined-words", ...INSIDE_A_WORD, applies: hasOnlyJoinedWords },
  { name: "codes-in-words", ...INSIDE_A_WORD, applies: hasOnlyCodesInWords },
  {
    name: "no-plain-leftover",
    is: "doubt",
    why: 'this file hardly uses "&" codes, so this "&" may be meant as text',
    applies: isNoPlainLeftover,
  },
];
