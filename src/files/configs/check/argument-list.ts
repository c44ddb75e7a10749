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
  /** It may be text that only looks like an argument. */
  readonly isUnsure?: boolean;
}

const PRINTF = /^%(\d+\$)?[-+,]?\d*(?:\.\d+)?[sdf]$/;

const ARGUMENT = new RegExp(
  [
    // Java's `%%`, which is a percent sign, `%2$s`, and the first of `%sx%s`
    /%%(?!\w+%)|%\d+\$[sdf]|%[sd](?=[a-z]%[sd])/,
    VARIABLE,
    // A name that was translated: `%menü%`, `{игрок}`
    /(?<foreign>(?<!(?<![&§])\d)%[\p{L}_]{1,30}%|\{[\p{L}_]{1,30}\})/u,
    // One that runs into a unit: `%sms`, `%1m`. After a number, as in `50%de`, it is a percentage.
    /(?<!(?<![&§])\d)%[sd]|%\d(?!\d)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

const WORD_IN_BRACKETS = /<[\p{L}_][\p{L}\p{M}\p{N}_-]{0,40}>/gu;
const USAGE_KEY = /usage|syntax|help|arg(?:s|uments?)\b|param/i;
const COMMAND = /(?:^|[^\w</:]|[&§]\w)\/\/?[\p{L}\d%{<]/u;

/** In `/pay <player> <amount>`, the words in brackets are for the reader, and are rightly translated. */
export function isUsage({ key, text }: Value): boolean {
  const outsideBrackets = text.replace(/<[^<>]*>|\[[^[\]]*\]|\([^()]*\)|[&§]\w/g, "");
  const isListOfWords = !/\p{L}/u.test(outsideBrackets) && /[>\]] +[<[(]|^(?:[&§]\w)*<\w+>$/.test(text);
  return USAGE_KEY.test(key) || COMMAND.test(key) || COMMAND.test(text) || isListOfWords;
}

/** The words such as `<player>` that are not tags. */
export function wordsInBrackets(value: Value, dialect: Dialect | undefined): Argument[] {
  const closers = new Set(value.text.toLowerCase().match(/<\/[^<>]+>/g));
  return Array.from(value.text.matchAll(WORD_IN_BRACKETS)).flatMap((match) => {
    const [written] = match;
    const name = written.slice(1, -1).toLowerCase();
    const isTag = isColorName(name) || closers.has(`</${name}>`) || (dialect && isTagOf(written, dialect));
    return isTag ? [] : { ...spanOf(match), id: `<${name}>`, written, value, isUnsure: true };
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
      const id = printf ? `%${printf[1] ?? `${++unnumbered}$`}s` : written.replace(/,[^]*\}/, "}");
      found.push({ start: end - written.length, end, id, written, value, isUnsure: !!match.groups!.foreign });
    }
  }
  return found;
}

/** The place of `{2}` or `%2` among a message's arguments. A named argument has none. */
export function positionOf({ id }: Argument): number | undefined {
  const digits = /^[%{](\d+)(?:\$s|[%}])?$/.exec(id)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
