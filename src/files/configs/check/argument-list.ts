// The arguments that a plugin fills into a message, for comparing a translation with its original.
import type { Span } from "../../../model/source.js";
import type { Value } from "../../syntaxes/value.js";
import type { Dialect } from "../dialect.js";
import { isTagOf, VARIABLE } from "../placeholders.js";
import { isColorName } from "./own-tags.js";
import { spanOf } from "./rule.js";

export interface Argument extends Span {
  /** The same for every way to write it: `{0}` for `{0,number}`, and `%2$s` for the second `%s`. */
  readonly id: string;
  readonly written: string;
  /** The line that it stands in. */
  readonly value: Value;
}

const PRINTF = /^%(?:(\d+)\$)?[-+,]?\d*(?:\.\d+)?[sdf]$/;

/** After a number that is no code's digit, a `%` is a percent sign: `50%de`. */
const NOT_AFTER_NUMBER = "(?<!(?<![&§])\\d)";

const ARGUMENT = new RegExp(
  [
    // Java's `%%`, which is a percent sign
    /%%(?!\w+%)/.source,
    // `%2$s`, and a `%s` that would be read as the start of a name: `%s%%`, `%sx%s`
    /%\d+\$[sdf]|%[sd](?=%%|[a-z]%[sd])/.source,
    VARIABLE.source,
    // A name that was translated: `%menü%`, `{игрок}`
    `${NOT_AFTER_NUMBER}%[\\p{L}_]{1,30}%|\\{[\\p{L}_]{1,30}\\}`,
    // One that runs into a unit: `%sms`, `%1m`. A longer word, as in `%seller`, is a name.
    `${NOT_AFTER_NUMBER}%[sd](?![a-z]{3})|%\\d(?!\\d)`,
  ].join("|"),
  "gu",
);

const WORD_IN_BRACKETS = /<[\p{L}_][\p{L}\p{M}\p{N}_-]{0,40}>/gu;
const USAGE_KEY = /usage|syntax|help|arg(?:s|uments?)\b|param/i;
/** A `/` that starts a word, and is no part of a link or a closing tag. */
const COMMAND = /(?:^|[^\w</:]|[&§]\w)\/\/?[\p{L}\d%{<]/u;

/** Such as `<player> [amount]`, or `<player>` alone. */
function isListOfParameters(text: string): boolean {
  const outsideBrackets = text.replace(/<[^<>]*>|\[[^[\]]*\]|\([^()]*\)|[&§]\w/g, "");
  if (/\p{L}/u.test(outsideBrackets)) return false;
  return /[>\]] +[<[(]/.test(text) || /^(?:[&§]\w)*<\w+>$/.test(text);
}

/** In `/pay <player> <amount>`, the words in brackets are for the reader, and are rightly translated. */
export const isUsage = ({ key, text }: Value): boolean =>
  USAGE_KEY.test(key) || COMMAND.test(key) || COMMAND.test(text) || isListOfParameters(text);

/** An argument without its format: `{0}` for `{0,number}`, and `%server_time%` for `%server_time_HH:mm%`. */
const withoutFormat = (written: string): string =>
  written.replace(/,[^]*\}/, "}").replace(/(?<=_(?:time|date))_[^%]*/, "");

/** The words such as `<player>` that are not tags. */
export function wordsInBrackets(value: Value, dialect: Dialect | undefined): Argument[] {
  const closers = new Set(value.text.toLowerCase().match(/<\/[^<>]+>/g));
  return Array.from(value.text.matchAll(WORD_IN_BRACKETS)).flatMap((match) => {
    const [written] = match;
    const name = written.slice(1, -1).toLowerCase();
    const isTag = isColorName(name) || closers.has(`</${name}>`) || (dialect && isTagOf(written, dialect));
    return isTag ? [] : { ...spanOf(match), id: `<${name}>`, written, value };
  });
}

/** The arguments of a message's lines, apart from those in angle brackets. */
export function variablesOf(lines: readonly Value[]): Argument[] {
  const found: Argument[] = [];
  let unnumbered = 0;
  for (const value of lines) {
    for (const match of value.text.matchAll(ARGUMENT)) {
      if (match[0] === "%%") continue;
      // The `$` of `${0}` is far more often a currency than a part of the argument.
      const written = match[0].replace(/^\$/, "");
      const { end } = spanOf(match);
      const printf = PRINTF.exec(written);
      const id = printf ? `%${printf[1] ?? ++unnumbered}$s` : withoutFormat(written);
      found.push({ start: end - written.length, end, id, written, value });
    }
  }
  return found;
}

/** The place of `{2}` or `%2` among a message's arguments. A named argument has none. */
export function positionOf({ id }: Argument): number | undefined {
  const digits = /^[%{](\d+)(?:\$s|[%}])?$/.exec(id)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
