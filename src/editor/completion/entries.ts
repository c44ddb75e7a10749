// The entries of a catalogue that fit at a cursor.
import type { Catalogue, CatalogueEntry } from "../../core/catalogue.js";
import { memoized } from "../../core/memoized.js";
import { isTagWord } from "../../core/vocabulary.js";
import type { Cursor, Offer } from "./cursor.js";

/** How far back an argument's pattern is looked for. It bounds the work of any pattern in a long message. */
const LOOK_BACK = 1000;

const LINK_WITH_QUERY = /(?:https?:\/\/|www\.)[^\s<>'"?]*\?[^\s<>'"]*$/;

const offerOf = ({ markup, detail, color }: CatalogueEntry, kind: Offer["kind"], start: number): Offer => ({
  markup,
  kind,
  detail,
  color,
  start,
});

/**
 * Whether a match of a pattern ends at `start`, and does not begin in an escape. The text up to the cursor is searched,
 * so that the pattern can look ahead at what is typed.
 */
function standsBefore(pattern: RegExp, start: number, cursor: Cursor): boolean {
  const from = Math.max(0, start - LOOK_BACK);
  const onlyTypedTextFollows = `(?=[^]{${cursor.at - start}}(?![^]))`;
  const endingAtStart = new RegExp(`(?:${pattern.source})${onlyTypedTextFollows}`, pattern.flags);
  const found = cursor.message.text.slice(from, cursor.at).search(endingAtStart);
  return found >= 0 && !cursor.isEscaped(from + found);
}

export function argumentsAt(cursor: Cursor, { entries }: Catalogue): Offer[] {
  // Many entries share a pattern, which is tried once for each place.
  const matcherOf = memoized((pattern: RegExp) => memoized((start: number) => standsBefore(pattern, start, cursor)));
  return entries.flatMap((entry) => {
    const start = entry.after && cursor.startsOf(entry.markup).find(matcherOf(entry.after));
    return start === undefined ? [] : offerOf(entry, "argument", start);
  });
}

/** An `&` in a link's query joins its parameters. */
function joinsParameters(text: string, offset: number): boolean {
  return text[offset] === "&" && LINK_WITH_QUERY.test(text.slice(Math.max(0, offset - LOOK_BACK), offset));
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
