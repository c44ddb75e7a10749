// The placeholders that a file uses, as far as they fit at a cursor.
import { tryOrUndefined } from "../../core/catch-error.js";
import { memoized } from "../../core/memoized.js";
import { isSlip } from "../../files/configs/check/own-tags.js";
import type { Dialect } from "../../files/configs/dialect.js";
import { isTagOf, VARIABLE } from "../../files/configs/placeholders.js";
import type { Cursor } from "./cursor.js";
import { countOf, type CountedOffer } from "./usage.js";

/** `<player>`, `<papi:player_name>`, `</center>`. */
const ANGLE_WORD = /<\/?[\p{L}_][\p{L}\w.:-]{0,99}>/gu;

/** How far back the start of a placeholder is looked for. */
const LOOK_BACK = 200;

/** An opener and the start of a name, which end at the cursor. */
const HALF_TYPED_PLACEHOLDER = /[%{<$][^\s%{}<>]*$/;

/** `%C3%` in a link is the end of one encoded byte and the start of the next. */
const ENCODED_BYTE = /^%[\dA-F]{2}%$|^%\d$/;
const LINK = /https?:\/\//;

/** Each use of what looks like a placeholder. One with a space or a code in it is more likely a piece of a message. */
function placeholdersIn(text: string, pattern: RegExp): string[] {
  const found = (text.match(pattern) ?? []).filter((word) => !/[\s&§]/.test(word));
  return LINK.test(text) ? found.filter((word) => !ENCODED_BYTE.test(word)) : found;
}

/** Whether a word in angle brackets is no tag of the dialect, nor a misspelt one. */
function isOwnWord(word: string, dialect: Dialect): boolean {
  const name = word.replace(/[</>]/g, "").toLowerCase();
  // Alone, a closing tag matches nothing, and so may not be read as a tag.
  const isTag = tryOrUndefined(() => isTagOf(word, dialect) || isTagOf(word.replace("</", "<"), dialect));
  return isTag === false && !isSlip(name, dialect);
}

/** Whether a `%` ends a placeholder or a percentage. */
function isClosingPercentSign(text: string, offset: number): boolean {
  if (text[offset] !== "%") return false;
  const upToIt = text.slice(Math.max(0, offset - LOOK_BACK), offset + 1);
  const last = [...upToIt.matchAll(VARIABLE)].at(-1);
  const endsPlaceholder = last !== undefined && last.index + last[0].length === upToIt.length;
  return endsPlaceholder || /(?<![&§#\w])\d+%$/.test(upToIt);
}

/** In JSON and SNBT it must be in shown text, since a brace elsewhere opens an object. */
function canStartPlaceholder(start: number, cursor: Cursor): boolean {
  const { text, dialect } = cursor.message;
  if (cursor.isEscaped(start) || isClosingPercentSign(text, start)) return false;
  return !dialect.format.readsData || cursor.leafAt(start)?.style !== undefined;
}

export function placeholdersAt(cursor: Cursor, texts: readonly string[]): CountedOffer[] {
  const { text, dialect } = cursor.message;
  const beforeCursor = text.slice(Math.max(0, cursor.at - LOOK_BACK), cursor.at);
  const opener = HALF_TYPED_PLACEHOLDER.exec(beforeCursor)?.[0].charAt(0);
  if (opener === undefined) return [];

  const offers: CountedOffer[] = [];
  const pattern = opener === "<" ? ANGLE_WORD : VARIABLE;
  const fits = memoized((start: number) => canStartPlaceholder(start, cursor));
  for (const [markup, uses] of countOf(texts.flatMap((other) => placeholdersIn(other, pattern)))) {
    const start = cursor.typedStartOf(markup);
    if (start === undefined || !fits(start)) continue;
    if (opener === "<" && !isOwnWord(markup, dialect)) continue;
    const detail = uses === 1 ? "used once in this file" : `used ${uses} times in this file`;
    offers.push({ markup, kind: "placeholder", detail, start, uses });
  }
  return offers;
}
