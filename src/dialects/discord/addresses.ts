// How an address is spelled, so that none of it acts as markup.
import type { Context } from "../../core/context.js";

/** Up to the first character that the game refuses in a link, less the punctuation that Discord leaves out. */
export const ADDRESS =
  /(https?:\/\/[^\s\0-\x1f\x7f-\x9f"<>\\^`{|}\u200b]+[^\s\0-\x1f\x7f-\x9f"<>\\^`{|}\u200b.,:;')\]])/;

/** A ping, or what could end the label of an earlier link. */
const UNSAFE = /@(?=everyone|here)|\](?=\()/g;
const CLOSING_MARK = /\*|~~|__|\|\|/g;
/** A pair of parentheses with none inside, or else one alone. */
const PARENTHESES = /\([^()]*\)|[()]/g;

const percentEncoded = (text: string): string =>
  text.replace(/[^]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

function withoutMarkup(url: string, isInsideMarks: boolean): string {
  const harmless = url.replace(UNSAFE, percentEncoded);
  return isInsideMarks ? harmless.replace(CLOSING_MARK, percentEncoded) : harmless;
}

/** An address that is shown as itself. */
export function shownAddress(url: string, isInsideMarks: boolean, context: Context): string {
  const safe = withoutMarkup(url, isInsideMarks);
  if (safe !== url) context.lose("text", "part of an address is percent-encoded: discord would read it as markup");
  return safe;
}

/** The address after a label. The parser ends it at a `)` that has no partner, even between angle brackets. */
export function targetAddress(url: string, isInsideMarks: boolean, context: Context): string {
  const encodedIfAlone = (found: string): string => (found.length === 1 ? percentEncoded(found) : found);
  const safe = withoutMarkup(url, isInsideMarks).replace(PARENTHESES, encodedIfAlone);
  if (safe !== url) context.lose("click", "part of a link is percent-encoded: discord would read it as markup");
  return safe;
}

/** After `ADDRESS`: any punctuation, a character that the game refuses, and more of the same word. */
const REST_OF_ADDRESS = /^[.,:;')\]]*[\\^`{|}]\S/;

/** A bare address becomes a link, which is no loss unless the link has only a part of it. */
export function reportIfCut(following: string, context: Context): void {
  if (REST_OF_ADDRESS.test(following))
    context.lose("click", "only the start of an address is a link: it has a character that the game refuses");
}
