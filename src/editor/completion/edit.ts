// Turns an offer into an edit of the file.
import { VARIABLE } from "../../files/configs/placeholders.js";
import type { Message } from "../message.js";
import type { Completion } from "../types.js";
import type { Cursor, Offer } from "./cursor.js";

/** How much of the text after the cursor is looked at. */
const LOOK_AHEAD = 200;

/** A name, an id or a hex colour. */
const REST_OF_WORD = /^(?:#?[\p{L}\w]+(?:\.\w+)*)?/u;
/** The punctuation that ends some markup, such as the `>` of a tag. */
const ENDING = /(?<=.)[^\p{L}\w]$/u;

/** Whether the reading takes the text up to `end` for a part of markup, as in `<color:r|ed>` and not in `<re|Hello`. */
function isInMarkup(cursor: Cursor, end: number): boolean {
  const leaf = cursor.leafAt(cursor.at);
  if (!leaf || end > leaf.end || leaf.kind === "text") return false;
  const isHoverText = leaf.kind === "string" && leaf.style !== undefined;
  return !isHoverText;
}

/** Whether an offer's own ending stands at a place, and is not the start of other markup, as the `&` of `&c` is. */
function hasEndingAt(offset: number, { markup }: Offer, cursor: Cursor): boolean {
  if (cursor.message.text.charAt(offset) !== ENDING.exec(markup)?.[0]) return false;
  const leaf = cursor.leafAt(offset);
  return !(leaf?.start === offset && leaf.effect);
}

/** Whether the word after the cursor is the rest of what is being typed, and not the text that is to follow it. */
function continuesInWord(word: string, offer: Offer, cursor: Cursor): boolean {
  const { at } = cursor;
  const hasEnding = hasEndingAt(at + word.length, offer, cursor);
  if (offer.kind === "placeholder") return hasEnding;
  if (hasEnding && offer.markup.slice(at - offer.start, -1) === word) return true;
  // An `&` that is typed before `a cat` reads as the code `&a`, but that letter is the user's text and must stay.
  const isOnlyMarkerTyped = offer.kind === "code" && offer.start === at - 1;
  return !isOnlyMarkerTyped && isInMarkup(cursor, at + word.length);
}

/** Where the text that an offer replaces ends, in the message. */
function replacedEnd(offer: Offer, cursor: Cursor): number {
  const { at, message } = cursor;
  const following = message.text.slice(at, at + LOOK_AHEAD);
  if (following.search(VARIABLE) === 0) return at;
  const word = REST_OF_WORD.exec(following)![0];
  if (word !== "" && !continuesInWord(word, offer, cursor)) return at;
  const wordEnd = at + word.length;
  return hasEndingAt(wordEnd, offer, cursor) ? wordEnd + 1 : wordEnd;
}

/**
 * Whether the quoting can hold an offer in the middle of a value. In YAML without quotes, `#ff8800` after a space would
 * start a comment. The whole message is not tried, since markup that is half typed, such as `<click:`, may not fit yet.
 */
function fitsQuoting({ markup, start }: Offer, message: Message): boolean {
  const space = /\s/.test(message.text.charAt(start - 1)) ? " " : "";
  return message.holds(`a${space}${markup}a`);
}

/** Undefined if the file's quoting cannot hold it, or if what it replaces runs over two lines. */
export function completionOf(offer: Offer, cursor: Cursor, source: string): Completion | undefined {
  const { markup, kind, detail, color } = offer;
  const { message, at, offsetInFile } = cursor;
  const end = replacedEnd(offer, cursor);
  const span = {
    start: offer.start < at ? message.locate({ start: offer.start, end: at }).start : offsetInFile,
    end: end > at ? message.locate({ start: at, end }).end : offsetInFile,
  };
  const text = message.encode(markup);
  const isOnOneLine = !/[\r\n]/.test(source.slice(span.start, span.end));
  if (text === undefined || !fitsQuoting(offer, message) || !isOnOneLine) return undefined;

  // Clients match a label against the file, which may have `\u00a7` for `§`.
  const written = source.slice(span.start, offsetInFile);
  const label = written.length === at - offer.start ? markup : written + markup.slice(at - offer.start);
  return { label, kind, ...(detail && { detail }), ...(color && { color }), edit: { ...span, text } };
}
