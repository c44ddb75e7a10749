// The texts that the walker has found in a command or a JSON file, as messages.
import { BUILT_IN } from "../../api/formats.js";
import { memoized } from "../../core/memoized.js";
import type { WrittenColor } from "../../core/written-color.js";
import { Dialect } from "../../files/configs/dialect.js";
import type { Draft, DraftValue, FoundText } from "../../files/packs/draft.js";
import type { Syntax } from "../../files/packs/syntax.js";
import { plainSpelling } from "../../files/packs/text/escapes.js";
import type { Limits } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import { byStart } from "../data/data-places.js";
import { stringLocator, type Locate } from "../data/string-places.js";
import type { Message, MessageReading } from "../message.js";
import { shifted } from "./shifted.js";
import { isJsonText, readText } from "./text-reading.js";
import type { WalkedPart } from "./walked-text.js";

/** A text, with its span and its characters placed in the source of the outermost draft. */
interface PlacedText extends Span {
  readonly found: FoundText;
  readonly locate: Locate;
}

/** A text that stands in no other. */
interface OuterText extends PlacedText {
  readonly isJson: boolean;
  readonly read: () => MessageReading | undefined;
}

/** A message takes some kilobytes of memory, so those of a huge, generated file are cut off. */
export const MOST_TEXTS = 10_000;

type LocatorOf = (string: DraftValue) => Locate;

/** From spans of a text to spans of the draft that has the last of `strings`. */
function locatorThrough(strings: readonly DraftValue[], text: Span, locatorOf: LocatorOf): Locate {
  return (span) => strings.reduce((inner, string) => locatorOf(string)(inner), shifted(span, text.start));
}

function encodeInString(text: string, { node, draft }: DraftValue): string | undefined {
  const hasEscapesOfControls = draft.syntax === "json" || draft.context.target.snbtComponents;
  if (!hasEscapesOfControls && /[\0-\x1f]/.test(text)) return undefined;
  return Array.from(text, (character) => plainSpelling(character, draft.source.charAt(node.start))).join("");
}

function encodeThrough(strings: readonly DraftValue[], text: string): string | undefined {
  let encoded: string | undefined = text;
  for (const string of strings) encoded = encoded && encodeInString(encoded, string);
  return encoded;
}

/** In order. Of spans that overlap it keeps the first. */
function withoutOverlaps<Item extends Span>(items: readonly Item[]): Item[] {
  const kept: Item[] = [];
  for (const item of items.toSorted(byStart)) if (item.start >= (kept.at(-1)?.end ?? 0)) kept.push(item);
  return kept;
}

/** The styles and colours of a text inside another, such as the lore of a hover's item, as those of the outer one. */
function placesInOuter(inner: FoundText, outer: FoundText, locatorOf: LocatorOf): Omit<MessageReading, "component"> {
  const { nodes = [], colors = [] } = readText(inner, isJsonText(inner)) ?? {};
  const between = inner.strings.slice(0, inner.strings.length - outer.strings.length);
  const locate = locatorThrough(between, inner.node, locatorOf);
  const inOuter = (span: Span): Span => shifted(locate(span), -outer.node.start);
  const colorInOuter = (written: WrittenColor): WrittenColor => ({
    ...inOuter(written),
    color: written.color,
    spell: (color) => written.spell(color).flatMap((spelling) => encodeThrough(between, spelling) ?? []),
  });
  return { nodes: nodes.map((node) => ({ ...node, ...inOuter(node) })), colors: colors.map(colorInOuter) };
}

function outerText(placed: PlacedText, inside: readonly FoundText[], locatorOf: LocatorOf): OuterText {
  const isJson = isJsonText(placed.found);
  const read = memoized<void, MessageReading | undefined>(() => {
    const own = readText(placed.found, isJson);
    if (!own || inside.length === 0) return own;
    const all = [own, ...inside.map((inner) => placesInOuter(inner, placed.found, locatorOf))];
    return {
      component: own.component,
      nodes: withoutOverlaps(all.flatMap(({ nodes }) => nodes)),
      colors: withoutOverlaps(all.flatMap(({ colors = [] }) => colors)),
    };
  });
  return { ...placed, isJson, read };
}

function findOuterTexts({ texts }: Draft): OuterText[] {
  // A string may hold many texts, and its escapes are looked for once.
  const locators = new Map<DraftValue["node"], Locate>();
  const locatorOf: LocatorOf = ({ node, draft }) => {
    if (!locators.has(node)) locators.set(node, stringLocator(node, draft.source));
    return locators.get(node)!;
  };
  const all = texts.slice(0, MOST_TEXTS).map((found): PlacedText => {
    const locate = locatorThrough(found.strings, found.node, locatorOf);
    return { ...locate({ start: 0, end: found.node.end - found.node.start }), found, locate };
  });

  const groups: { outer: PlacedText; inside: FoundText[] }[] = [];
  for (const text of all.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = groups.at(-1);
    if (!last || text.start >= last.outer.end) groups.push({ outer: text, inside: [] });
    else if (text.start > last.outer.start) last.inside.push(text.found);
  }
  return groups.map(({ outer, inside }) => outerText(outer, inside, locatorOf));
}

/** A command that stays the same through an edit keeps its draft, and so its readings. */
const OUTER_TEXTS = new WeakMap<Draft, readonly OuterText[]>();

export type DataDialects = Readonly<Record<Syntax, Dialect>>;

export function dataDialects(limits: Limits): DataDialects {
  const dialectOf = (syntax: Syntax): Dialect => new Dialect(BUILT_IN.get(syntax, "read"), { limits });
  return { json: dialectOf("json"), snbt: dialectOf("snbt") };
}

/** `shift` is the offset in the file of the text that was walked. */
export function messagesOf({ source, draft, locate }: WalkedPart, dialects: DataDialects, shift: number): Message[] {
  if (!OUTER_TEXTS.has(draft)) OUTER_TEXTS.set(draft, findOuterTexts(draft));
  // The brackets that a mended copy has gained are not in the file.
  const inFile = ({ start, end }: Span): Span =>
    shifted(locate({ start: Math.min(start, source.length), end: Math.min(end, source.length) }), shift);

  return OUTER_TEXTS.get(draft)!.map((outer): Message => {
    const { node, draft: owner, strings } = outer.found;
    function encode(text: string): string | undefined {
      const encoded = encodeThrough(strings, text);
      const endsCommand = draft.syntax === "snbt" && /[\r\n]/.test(encoded ?? "");
      return endsCommand ? undefined : encoded;
    }
    return {
      ...inFile(outer),
      text: strings.length > 0 ? owner.written(node) : source.slice(node.start, node.end),
      dialect: outer.isJson ? dialects.json : dialects.snbt,
      version: draft.context.target.name,
      read: outer.read,
      locate: (span) => inFile(outer.locate(span)),
      encode,
      holds: (text) => encode(text) !== undefined,
    };
  });
}
