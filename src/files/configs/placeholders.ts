// What a plugin fills in or reads itself, which must pass through a conversion untouched.
import type { AnyFormat } from "../../core/format.js";
import { followsBackslash, type Mask } from "../../core/mask.js";
import { tryOrUndefined } from "../../core/catch-error.js";
import { textOf } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import { compact } from "../../model/traverse.js";
import type { Dialect } from "./dialect.js";

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"), "gu");

export const VARIABLE = anyOf(
  /%[A-Za-z_][\w.:,{}-]{0,99}%|%\d+%(?!\d)/u, // %player_name%, %1%
  /%(?:\d+\$)?[-+,]?\d*(?:\.\d+)?[sdf](?![a-z])|%\d\b/u, // %s, %1$s, %.2f, %0
  /\{\{[\w.-]{1,99}\}\}|\$?(?<!#(?=\{[\da-fA-F]{6}\}))\{\w[\w.:,#-]{0,99}\}/u, // {{name}}, {0}, {0,number}, ${name}
);

/** Many plugins turn a backslash and `n` into a line break themselves. */
export const LITERAL_BREAK = "\\n";

const VARIABLE_OR_BREAK = anyOf(VARIABLE, /\\n/u);

/** `<reason>`, `<papi:player_name>`, `<delay=20>`, `</center>`, `<player name>`. */
export const ANGLE_WORD = /<\/?[\p{L}_][^<>&§'"\\\n]{0,99}>/gu;

export const tagNameOf = (tag: string): string => /^<\/?([^:>/\s]*)/.exec(tag)?.[1] ?? "";

function isPlaceholder(text: string, span: { start: number; end: number }, dialect: Dialect): boolean {
  const { format, options } = dialect;
  const found = text.slice(span.start, span.end);
  if (format.readsData) return !/^\{\w+:|^\\/.test(found);
  if (found === LITERAL_BREAK && !format.marker && followsBackslash(text, span.start)) return false;
  if (format.isPlaceholder) return format.isPlaceholder(text, span, options);
  // A dialect that does not say is asked whether it reads the piece as itself.
  return (
    format.marker !== undefined ||
    sameData(
      tryOrUndefined(() => compact(dialect.read(found))),
      textOf(found),
    )
  );
}

/** `text` with its variables hidden. What is markup in the dialect is none. */
export const hideVariables = (text: string, mask: Mask, dialect: Dialect): string =>
  /[%{\\]/.test(text) ? mask.hide(text, VARIABLE_OR_BREAK, (span) => isPlaceholder(text, span, dialect)) : text;

/** Whether a word in angle brackets would be markup in a dialect with tags. A bare `<key>` or `<color>` is not. */
export function worksAsTag(word: string, format: AnyFormat, options: object = {}): boolean {
  if (!format.tags) return false;
  const name = tagNameOf(word);
  const isBare = word.length === name.length + 2;
  return isBare ? !format.isPlaceholder!(word, { start: 0, end: word.length }, options) : format.tags.knows(name);
}

/** Whether a tag stands as a word of its own in the usage of a command, as in `/dye <red> <green> <blue>`. */
export function standsAsWord(text: string, { start, end }: { start: number; end: number }): boolean {
  const name = /^<(\w+)>$/.exec(text.slice(start, end))?.[1];
  if (!name || /^(?:br|newline)$/i.test(name) || text.includes(`</${name}>`)) return false;
  const withoutCodes = (piece: string): string => piece.replace(/[&§][\da-fk-or]/gi, "");
  const before = withoutCodes(text.slice(Math.max(0, start - 100), start));
  const isApart = /\S[ [(|]+$/.test(before) && /^(?:[\s\])|.,]|$)/.test(withoutCodes(text.slice(end, end + 20)));
  return isApart && (/(?:^|[\s>:])\/\p{L}[^\n]*$/u.test(before) || (/[\p{L}>\]] $/u.test(before) && end < text.length));
}
