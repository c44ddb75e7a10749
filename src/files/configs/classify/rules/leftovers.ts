// In a file that has been migrated, or never had `&` codes, an `&` is converted only where it is plainly a code.
import { COLORS } from "../../../../model/color.js";
import type { Span } from "../../../../model/source.js";
import type { Value } from "../../../syntaxes/value.js";
import type { MarkedValue, Rule } from "../rule.js";
import { isInWord, joinsWords, textBefore, textStartingAt } from "../wording.js";

const COLOR = `(?:${COLORS.map(({ name }) => name).join("|")}|#[\\da-fA-F]{6})`;
const TAG = `<(?:/\\w+>|bold>|gradient:|(?:color:)?${COLOR}>)`;
const SECTION_CODE = "§\\w";
/** `[Hi](red)` or `&{red}`. */
const COLOR_IN_BRACKETS = `(?:\\]\\(|&\\{)${COLOR}`;
const OTHER_MARKUP = new RegExp(`${TAG}|${SECTION_CODE}|${COLOR_IN_BRACKETS}`);

const CODE_AT_START_OF_WORD = /(?:^|[\s>%}\]])&[\da-fk-or#][^\s,.)]/;

/** Whether more of a file's values have only other markup than have `&` codes. */
function isMostlyOtherMarkup(values: readonly Value[]): boolean {
  const withoutCodes = values.filter(({ text }) => !CODE_AT_START_OF_WORD.test(text));
  const withOtherMarkup = withoutCodes.filter(({ text }) => OTHER_MARKUP.test(text));
  return withOtherMarkup.length > values.length - withoutCodes.length;
}

// These see the text before a code.
const ENDS_IN_CODE = /[&§](?:\w|#\w{6})$/;
const ENDS_IN_WORD = /(?:[A-Za-z]{2}|[&§]\w+)$/;
const ENDS_IN_SPACE_AFTER_TEXT = /\S ['"(]?$/;

// These see the text from its `&` on.
const SHORT_CODE = /^&[^#]/;
const TWO_CODES = /^&.&\w/;
const CAPITALISED_WORD = /^&[A-Z][a-z]/;
const SMALL_CODE = /^&[\da-z]/;
const CODE_WITHOUT_TEXT = /^&.(?:[\s,.)'"]|$)/;

/** Whether what reads as a code may be meant as text, as in `Tom &Bob`, `fish&chips`, `1&2` or `Type &c for red`. */
function mayBeText(text: string, span: Span): boolean {
  const before = textBefore(text, span);
  const code = textStartingAt(text, span);
  if (!SHORT_CODE.test(code)) return false;
  if (ENDS_IN_CODE.test(before) || TWO_CODES.test(code)) return false;
  if (CAPITALISED_WORD.test(code) || joinsWords(text, span)) return true;
  if (isInWord(text, span)) return !ENDS_IN_WORD.test(before) || !SMALL_CODE.test(code);
  return ENDS_IN_SPACE_AFTER_TEXT.test(before) && CODE_WITHOUT_TEXT.test(code);
}

function hasAmpersandAsText({ text, markup, file }: MarkedValue): boolean {
  if (!file.ask(isMostlyOtherMarkup)) return false;
  const isUnsure = (span: Span): boolean => mayBeText(text, span);
  // Without other markup, one sure code shows the whole value to be legacy text.
  return OTHER_MARKUP.test(text) ? markup.some(isUnsure) : markup.every(isUnsure);
}

export const LEFTOVER_RULES: readonly Rule[] = [
  {
    name: "ampersand-as-text",
    is: "doubt",
    why: 'this file hardly uses "&" codes, so this "&" may be meant as text',
    applies: hasAmpersandAsText,
  },
];
