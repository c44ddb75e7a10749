// What can be typed at a cursor. Only the message there is read.
import { catalogueFor } from "./completion/catalogue.js";
import { closersAt } from "./completion/closers.js";
import { Cursor, type Offer } from "./completion/cursor.js";
import { completionOf } from "./completion/edit.js";
import { argumentsAt, tagsAndCodesAt } from "./completion/entries.js";
import { placeholdersAt } from "./completion/placeholders.js";
import { mostUsedFirst, textsAround, withUses } from "./completion/usage.js";
import type { Content } from "./content.js";
import type { Completion } from "./types.js";

/** Of two offers with the same markup, the first stays. */
function withoutRepeats(offers: readonly Offer[]): Offer[] {
  const byMarkup = new Map<string, Offer>();
  for (const offer of offers) if (!byMarkup.has(offer.markup)) byMarkup.set(offer.markup, offer);
  return [...byMarkup.values()];
}

function offersAt(cursor: Cursor, content: Content): Offer[] {
  const texts = textsAround(cursor, content);
  const catalogue = catalogueFor(cursor.message.dialect, texts);
  const args = argumentsAt(cursor, catalogue);
  if (args.length > 0) return withUses(args, texts).sort(mostUsedFirst);

  const closers = closersAt(cursor, catalogue);
  const counted = withUses([...tagsAndCodesAt(cursor, catalogue), ...closers], texts);
  const byUse = [...counted, ...placeholdersAt(cursor, texts)].sort(mostUsedFirst);
  // After `<` any tag may be meant. After `</` a closer is, and closers then come first, the innermost tag's at the top.
  const startedClosers = closers.filter(({ start }) => cursor.at - start > 1);
  return [...startedClosers, ...byUse];
}

/** `source` is the text of the file. */
export function completionsAt(offset: number, content: Content, source: string): Completion[] {
  const message = content.messageAt(offset);
  const cursor = message && Cursor.in(message, offset);
  if (!cursor) return [];
  return withoutRepeats(offersAt(cursor, content)).flatMap((offer) => completionOf(offer, cursor, source) ?? []);
}
