// The entries of a catalogue that fit at a cursor.
import type { Catalogue, CatalogueEntry } from "../../core/catalogue.js";
import { memoized } from "../../core/memoized.js";
import { isTagWord } from "../../core/vocabulary.js";
import type { Cursor, Offer } from "./cursor.js";

/** How far back an argument's pattern is looked for. It bounds the work of any pattern in a long message. */
const REACH = 1000;

const LINK_WITH_QUERY = /(?:https?:\/\/|www\.)[^\s<>'"?]*\?[^\s<>'"]*$/;

const offerOf = ({ markup, detail, color }: CatalogueEntry, kind: Offer["kind"], start: number): Offer => ({
  markup,
  kind,
  detail,
  color,
  start,
});

/** Whether a pattern matches right before a place, and starts with no escape. It may look ahead as far as the cursor. */
function standsBefore(pattern: RegExp, start: number, cursor: Cursor): boolean {
  const from = Math.max(0, start - REACH);
  const endingAtStart = new RegExp(`(?:${pattern.source})(?=[^]{${cursor.at - start}}(?![^]))`, pattern.flags);
  const found = cursor.message.text.slice(from, cursor.at).search(endingAtStart);
  return found >= 0 && !cursor.isEscaped(from + found);
}

export function argumentsAt(cursor: Cursor, { entries }: Catalogue): Offer[] {
  const testOf = memoized((pattern: RegExp) => memoized((start: number) => standsBefore(pattern, start, cursor)));
  return entries.flatMap((entry) => {
    const start = entry.after && cursor.startsOf(entry.markup).find(testOf(entry.after));
    return start === undefined ? [] : offerOf(entry, "argument", start);
  });
}

/** An `&` in a link's query joins its parameters. */
function joinsParameters(text: string, offset: number): boolean {
  return text[offset] === "&" && LINK_WITH_QUERY.test(text.slice(Math.max(0, offset - REACH), offset));
}

export function tagsAndCodesAt(cursor: Cursor, { entries }: Catalogue): Offer[] {
  const fits = memoized(
    (start: number) => cursor.canStartMarkup(start) && !joinsParameters(cursor.message.text, start),
  );
  return entries.flatMap((entry) => {
    const start = entry.after ? undefined : cursor.typedStartOf(entry.markup);
    if (start === undefined || !fits(start)) return [];
    return offerOf(entry, isTagWord(entry) ? "tag" : "code", start);
  });
}
