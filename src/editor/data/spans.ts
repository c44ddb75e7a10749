import type { Span } from "../../model/source.js";

export const byStart = (a: Span, b: Span): number => a.start - b.start;

export const shifted = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

/** In order. Of spans that overlap it keeps the first. */
export function withoutOverlaps<Item extends Span>(items: readonly Item[]): Item[] {
  const kept: Item[] = [];
  for (const item of items.toSorted(byStart)) if (item.start >= (kept.at(-1)?.end ?? 0)) kept.push(item);
  return kept;
}
