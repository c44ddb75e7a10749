// Logs record what was said once. Many are `.txt` or YAML files, so they are known by their content.
import type { Value } from "../../../syntaxes/value.js";
import { isListItem, wordsOf } from "../keys.js";
import type { MarkedValue, Rule } from "../rule.js";
import { withoutCodes } from "../wording.js";

/** A time stamp ends within so many characters. */
const STAMP_LENGTH = 64;

const NUMERIC_DATE = /\d{1,4}[-./ ]\d\d?[-./]\d{1,4}/.source;
/** `March 3 2024`, or `Sat Dec 13` before a time. */
const MONTH_FIRST = /(?:\p{L}+[.,]? ){1,2} ?\d\d?,? (?:\d{4}|(?=\d\d:\d\d:))/u.source;
/** `3 March 2024`. */
const DAY_FIRST = /\d\d?\.? \p{L}+\.? \d{4}/u.source;
const DATE = `(?:${NUMERIC_DATE}|${MONTH_FIRST}|${DAY_FIRST})`;
const MINUTE = /\d\d?:\d\d/.source;
/** Some plugins write no leading zeros, as in `9:5:0`. */
const SECOND = /\d\d?:\d\d?:\d\d?/.source;
const SECONDS_SINCE_1970 = /1\d{9}(?:\d{3})?/.source;
/** `[INFO] `. */
const LEVEL = /(?:\[\w+\]:? ?)?/.source;
const OPEN = /[[(]/.source;
/** `Steve: ` or `<Steve> `. */
const SPEAKER = /(?:\w+:|<\w+>) /.source;

function startsWithOneOf(...forms: string[]): (text: string) => boolean {
  const pattern = new RegExp(`^${LEVEL}(?:${forms.join("|")})`, "u");
  return (text) => pattern.test(text.slice(0, STAMP_LENGTH));
}

/** A date and a time to the second. A schedule that players read has no seconds. */
const DATE_AND_SECOND = `${OPEN}?${DATE}.*?${SECOND}`;

const hasExactStamp = startsWithOneOf(DATE_AND_SECOND);

/** A line of a text file has no key to say what it is, so more forms count there. */
const isLogLine = startsWithOneOf(
  DATE_AND_SECOND,
  `${OPEN}${SECOND}`, // [10:02:11]
  `\\w+ ${OPEN}(?:${DATE}.*?)?${SECOND}`, // Steve [2024-03-03 10:02:11]
  `${OPEN}(?:${MINUTE}|${DATE}(?: ${MINUTE})?)[\\])] ${SPEAKER}`, // [12:00] Steve:
  `${SECONDS_SINCE_1970} `,
);

/** Logs have these stamps, and so do schedules and lists of changes. */
const hasLooseStamp = startsWithOneOf(`${OPEN}?${DATE}.*?${MINUTE}`, `${OPEN}?${SECOND}[\\])]? `);

const isLineOfText = ({ key }: Pick<Value, "key">): boolean => key === "";

const isStampedLine = (text: string): boolean => isLogLine(withoutCodes(text.slice(0, STAMP_LENGTH)));

/** A log may have a few lines without a stamp that begin with a colour. With more of them it is a page for players. */
const MOST_TITLES_IN_LOG = 0.1;

/** Whether a file is text in which most entries begin with a time stamp. An indented line goes on from the last. */
function isLog(values: readonly Value[]): boolean {
  if (!values.every(isLineOfText)) return false;
  const entries = values.filter(({ text }) => !/^\s/.test(text));
  const unstamped = entries.filter(({ text }) => !isStampedLine(text));
  const titles = unstamped.filter(({ text }) => /^[&§<]/.test(text));
  return unstamped.length < entries.length / 2 && titles.length < MOST_TITLES_IN_LOG * entries.length;
}

/** `clock: '&700:00:00'` is shown, so under a key only a stamp before any markup counts. */
function isLogEntry(value: MarkedValue): boolean {
  const { text, lead, name } = value;
  if (isLineOfText(value)) return isStampedLine(text);
  return (lead.includes(":") && hasExactStamp(lead)) || (name.includes(":") && hasExactStamp(name));
}

const SHOWN_LIST = /\b(?:event|schedule|announcement|broadcast|news|change ?log|update|lore|line|page|motd)s?\b/;

/** A single setting with a date is a message. A log has its entries in a list, or under their stamps as keys. */
function mayBeLogEntry(value: MarkedValue): boolean {
  const { key, name, lead } = value;
  const isEntry = isListItem(key) || isLineOfText(value);
  const stamp = isEntry ? lead : name;
  return stamp.includes(":") && hasLooseStamp(stamp) && !SHOWN_LIST.test(wordsOf(key));
}

export const LOG_RULES: readonly Rule[] = [
  { name: "log", is: "other", why: "the file is a log", applies: ({ file }) => file.ask(isLog) },
  { name: "log-entry", is: "other", why: "this has a time stamp, as an entry of a log does", applies: isLogEntry },
  {
    name: "dated-entry",
    is: "verbatim",
    why: "this has a date or a time, and may be an entry of a log",
    applies: mayBeLogEntry,
  },
];
