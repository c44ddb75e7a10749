// Logs record what was said once. Many are `.txt` or YAML files, so they are known by their content.
import type { Value } from "../../../syntaxes/value.js";
import { leadOf, type Rule } from "../rule.js";

/** A time stamp ends within so many characters. */
const STAMP_LENGTH = 48;

/** `10:02:11` or `[10:02:11`. */
const STARTS_WITH_TIME = /^[[(]?\d\d?:\d\d:\d\d/;
const TIME = /\d:\d\d/;
const TIME_WITH_SECONDS = /\d:\d\d:\d\d/;
/** `2024-03-03` or `3.3.24`, or after at most two words, `March 3 2024` or `Dec 13 16:56`. */
const STARTS_WITH_DATE =
  /^(?:\[\w+\]:? ?)?[[(]?(?:\d{1,4}[-./ ]\d\d?[-./]\d|(?:\p{L}+[.,]? ){1,2} ?\d\d?,? (?:\d{4}|\d\d:\d\d:)|\d\d?\.? \p{L}+\.? \d{4})/u;

function isStamped(line: string): boolean {
  const head = line.slice(0, STAMP_LENGTH);
  if (!head.includes(":") || !TIME.test(head)) return false;
  const plain = head.replace(/[&§][\da-fk-or]/g, "");
  return STARTS_WITH_TIME.test(plain) || STARTS_WITH_DATE.test(plain);
}

/** A line of text that goes on from the one before, as those of a stack trace do. */
const isContinuation = ({ key, text }: Value): boolean => key === "" && /^\s/.test(text);

/** Whether more than half of the entries begin with a time stamp, or have one as their key. */
function isLog(values: readonly Value[]): boolean {
  const entries = values.filter((value) => !isContinuation(value));
  const stamped = entries.filter(
    ({ key, text }) => isStamped(key) || (!isColoredSetting(key, text) && isStamped(text)),
  );
  return 2 * stamped.length > entries.length;
}

/** `clock: '&700:00:00'` is shown. */
const isColoredSetting = (key: string, text: string): boolean => key !== "" && /^[&§]/.test(text);

/** A date and a time to the second. A schedule that players read has no seconds. */
function isExactStamp(lead: string): boolean {
  const head = lead.slice(0, STAMP_LENGTH);
  return head.includes(":") && TIME_WITH_SECONDS.test(head) && STARTS_WITH_DATE.test(head);
}

export const LOG_RULES: readonly Rule[] = [
  { name: "log", is: "other", why: "the file is a log", applies: ({ file }) => file.ask(isLog) },
  {
    name: "log-entry",
    is: "other",
    why: "this begins with a time stamp, as an entry of a log does",
    applies: (candidate) => isExactStamp(leadOf(candidate)),
  },
];
