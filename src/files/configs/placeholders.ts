// What a plugin fills in or reads itself, which must pass through a conversion untouched.
import { can } from "../../core/format-table.js";
import { followsBackslash, type Mask } from "../../core/mask.js";
import { isMarkup } from "../../core/tokens.js";
import type { Span } from "../../model/source.js";
import type { Dialect } from "./dialect.js";

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"), "gu");

export const VARIABLE = anyOf(
  // PlaceholderAPI's, which take anything up to the next percent sign: %checkitem_lorecontains:&6Ticket%
  /%[A-Za-z][A-Za-z\d]+_[\w{<][^%\n]{0,499}%/u,
  // %player%, %1%
  /%[A-Za-z_][\w.:,{}-]{0,99}%|%\d+%(?!\d)/u,
  // %s, %1$s, %.2f, %0
  /%(?:\d+\$)?[-+,]?\d*(?:\.\d+)?[sdf](?![a-z])|%\d\b/u,
  // Java's and ICU's MessageFormat, which nest: {0,choice,1#one key|1<{0} keys}
  /\{\w+, ?(?:choice|plural|select|selectordinal|number|date|time) ?,(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,99}\}){0,499}\}){1,999}\}/u,
  // {{name}}, {0}, {0,number}, ${name}, but not the colour #{12ab34}
  /\{\{[\w.-]{1,99}\}\}|\$?(?<!#(?=\{[\da-fA-F]{6}\}))\{\w[\w.:,#-]{0,99}\}/u,
  // PlaceholderAPI's in braces: {checkitem_lorecontains:&6Ticket}
  /\{[A-Za-z][A-Za-z\d]+_\w[^{}\s=]{0,499}\}/u,
);

/** Many plugins turn a backslash and `n` into a line break themselves. */
export const LITERAL_BREAK = "\\n";

const VARIABLE_OR_BREAK = anyOf(VARIABLE, /\\n/u);

/** `<reason>`, `<papi:player_name>`, `<delay=20>`, `</center>`, `<player name>`. */
const ANGLE_WORD = /<\/?[\p{L}_][^<>&§'"\\\n]{0,99}>/gu;

export const textAt = (text: string, { start, end }: Span): string => text.slice(start, end);

/** Tells the placeholders in a text from the dialect's markup. A format that does not say is judged by its tree. */
function placeholderTest(text: string, dialect: Dialect): (span: Span) => boolean {
  const { format, options } = dialect;
  if (format.isPlaceholder) return (span) => format.isPlaceholder!(text, span, options);
  if (format.readsData) return (span) => !/^\{\w+:|^\\/.test(textAt(text, span));
  // Without a syntax there are no places, so the piece is read alone.
  if (!can(format, "tokenize")) return (span) => !dialect.analyze(textAt(text, span)).nodes.some(isMarkup);
  let markupStarts: Set<number> | undefined;
  return ({ start }) => {
    markupStarts ??= new Set(dialect.analyze(text).nodes.flatMap((node) => (isMarkup(node) ? node.start : [])));
    return !markupStarts.has(start);
  };
}

/** `text` with its variables hidden. */
export function hideVariables(text: string, mask: Mask, dialect: Dialect): string {
  if (!/[%{\\]/.test(text)) return text;
  const isPlaceholder = placeholderTest(text, dialect);
  const isEscaped = ({ start }: Span): boolean =>
    text[start] === "\\" && !dialect.isLegacy && followsBackslash(text, start);
  return mask.hide(text, VARIABLE_OR_BREAK, (span) => !isEscaped(span) && isPlaceholder(span));
}

/** Whether a word in angle brackets would be one of a dialect's tags. */
export const isTagOf = (word: string, dialect: Dialect): boolean =>
  dialect.hasTags && !placeholderTest(word, dialect)({ start: 0, end: word.length });

/** `text` with a plugin's own tags hidden: the words in angle brackets that are markup in none of the dialects. */
export function hideOwnTags(text: string, mask: Mask, dialect: Dialect, others: readonly Dialect[] = []): string {
  if (!text.includes("<")) return text;
  const isPlaceholder = placeholderTest(text, dialect);
  const isOwn = (span: Span): boolean =>
    isPlaceholder(span) && !others.some((other) => isTagOf(textAt(text, span), other));
  return mask.hide(text, ANGLE_WORD, isOwn);
}

const withoutCodes = (text: string): string => text.replace(/[&§][\da-fk-or]/gi, "");

/** How far from a tag its closing tag is looked for. A search of the whole text for each tag would be quadratic. */
const CLOSING_TAG_REACH = 1000;

/** Whether a tag stands as a word of its own in the usage of a command, as in `/dye <red> <green> <blue>`. */
export function standsAsWord(text: string, { start, end }: Span): boolean {
  const name = /^<(\w+)>$/.exec(text.slice(start, end))?.[1];
  if (!name || /^(?:br|newline)$/i.test(name)) return false;
  const before = withoutCodes(text.slice(Math.max(0, start - 100), start));
  const after = withoutCodes(text.slice(end, end + 20));
  const isApart = /\S[ [(|]+$/.test(before) && /^(?:[\s\])|.,]|$)/.test(after);
  const nearby = text.slice(Math.max(0, start - CLOSING_TAG_REACH), end + CLOSING_TAG_REACH);
  if (!isApart || nearby.includes(`</${name}>`)) return false;
  const followsCommand = /(?:^|[\s>:])\/\p{L}[^\n]*$/u.test(before);
  const isBetweenWords = /[\p{L}>\]] $/u.test(before) && end < text.length;
  return followsCommand || isBetweenWords;
}
