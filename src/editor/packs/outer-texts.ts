// The outermost texts of a draft, each with the styles and colours of the texts inside it.
import { memoized, weaklyMemoized } from "../../core/memoized.js";
import { inReadingOrder } from "../../core/tree.js";
import type { WrittenColor } from "../../core/written-color.js";
import type { Draft, FoundText } from "../../files/packs/draft.js";
import type { Span } from "../../model/source.js";
import { shifted, withoutOverlaps } from "../data/spans.js";
import type { Locate } from "../data/string-places.js";
import type { MessageReading } from "../message.js";
import { isJsonText, readText } from "./text-reading.js";
import { encodeThrough, locatorsThroughStrings, type LocatorThrough } from "./through-strings.js";

/** A text, with its span and its characters placed in the source of the outermost draft. */
interface PlacedText extends Span {
  readonly found: FoundText;
  readonly locate: Locate;
}

/** A text that stands in no other. */
export interface OuterText extends PlacedText {
  readonly isJson: boolean;
  readonly read: () => MessageReading | undefined;
}

/** A message takes some kilobytes of memory, so those of a huge, generated file are cut off. */
export const MOST_TEXTS = 10_000;

/** The styles and colours of a text inside another, such as the lore of a hover's item, as those of the outer one. */
function placesInOuter(
  inner: FoundText,
  outer: FoundText,
  locatorThrough: LocatorThrough,
): Omit<MessageReading, "component"> {
  const { nodes = [], colors = [] } = readText(inner, isJsonText(inner)) ?? {};
  const between = inner.strings.slice(0, inner.strings.length - outer.strings.length);
  const locate = locatorThrough(between, inner.node);
  const inOuter = (span: Span): Span => shifted(locate(span), -outer.node.start);
  const colorInOuter = (written: WrittenColor): WrittenColor => ({
    ...inOuter(written),
    color: written.color,
    spell: (color) => written.spell(color).flatMap((spelling) => encodeThrough(between, spelling) ?? []),
  });
  return { nodes: nodes.map((node) => ({ ...node, ...inOuter(node) })), colors: colors.map(colorInOuter) };
}

function outerText(placed: PlacedText, inside: readonly FoundText[], locatorThrough: LocatorThrough): OuterText {
  const isJson = isJsonText(placed.found);
  const read = memoized<void, MessageReading | undefined>(() => {
    const own = readText(placed.found, isJson);
    if (!own || inside.length === 0) return own;
    const all = [own, ...inside.map((inner) => placesInOuter(inner, placed.found, locatorThrough))];
    return {
      component: own.component,
      nodes: withoutOverlaps(all.flatMap(({ nodes }) => nodes)),
      colors: withoutOverlaps(all.flatMap(({ colors = [] }) => colors)),
    };
  });
  return { ...placed, isJson, read };
}

function findOuterTexts({ texts }: Draft): OuterText[] {
  const locatorThrough = locatorsThroughStrings();
  const all = texts.slice(0, MOST_TEXTS).map((found): PlacedText => {
    const locate = locatorThrough(found.strings, found.node);
    return { ...locate({ start: 0, end: found.node.end - found.node.start }), found, locate };
  });

  const groups: { outer: PlacedText; inside: FoundText[] }[] = [];
  for (const text of all.sort(inReadingOrder)) {
    const last = groups.at(-1);
    // A text that starts where the outer one does is the same text, found a second time.
    if (!last || text.start >= last.outer.end) groups.push({ outer: text, inside: [] });
    else if (text.start > last.outer.start) last.inside.push(text.found);
  }
  return groups.map(({ outer, inside }) => outerText(outer, inside, locatorThrough));
}

/** In order. A command that stays the same through an edit keeps its draft, and so its readings. */
export const outerTextsOf: (draft: Draft) => readonly OuterText[] = weaklyMemoized(findOuterTexts);
