// How often a file uses a piece of markup. Its texts are searched, and not read as messages.
import type { Content } from "../content.js";
import type { Cursor, Offer } from "./cursor.js";

/** An offer, and how often the file has its markup. */
export interface CountedOffer extends Offer {
  readonly uses: number;
}

/** The file's texts. The one with the cursor is cut there, so that a half-typed word does not count as a use. */
export function textsAround({ message, at }: Cursor, content: Content): readonly string[] {
  const all = content.texts();
  const own = all.indexOf(message.text);
  return own < 0 ? all : all.toSpliced(own, 1, message.text.slice(0, at), message.text.slice(at));
}

export function countOf(words: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** An argument such as `red` counts only as a whole word. */
function patternOf({ markup, kind }: Offer): string {
  const pattern = markup.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return kind === "argument" && /^\w+$/.test(markup) ? `\\b${pattern}\\b` : pattern;
}

export const mostUsedFirst = (a: { uses: number }, b: { uses: number }): number => b.uses - a.uses;

export function withUses(offers: readonly Offer[], texts: readonly string[]): CountedOffer[] {
  if (offers.length === 0) return [];
  const longestFirst = offers.toSorted((a, b) => b.markup.length - a.markup.length);
  const anyOffer = new RegExp(longestFirst.map(patternOf).join("|"), "g");
  const counts = countOf(texts.flatMap((text) => text.match(anyOffer) ?? []));
  return offers.map((offer) => ({ ...offer, uses: counts.get(offer.markup) ?? 0 }));
}
