// A tag that was translated with the text around it: `<rouge>` where the original has `<red>`.
import { InksacError, show } from "../../../../model/error.js";
import { error } from "../../../diagnostics.js";
import { groupBy } from "../../../group-by.js";
import type { Value } from "../../../syntaxes/value.js";
import { closesNothing, type NamedNode } from "../../nodes.js";
import { textAt } from "../../placeholders.js";
import type { Mistake } from "../../report.js";
import { entryKeyOf } from "../entry.js";
import { textReader } from "../message.js";
import type { Original } from "../original.js";
import { isColorName } from "../own-tags.js";
import { perFile, withFix, type Config, type Message } from "../rule.js";
import { isBeforeText, isOpener, lowerName, renaming, unknownTags, type UnknownTag } from "../tags.js";

function openersIn(values: readonly Value[], { dialect }: Original): NamedNode[] {
  const read = textReader(dialect);
  return values.flatMap(({ text }) => {
    const result = read(text);
    return result instanceof InksacError ? [] : result.tags.filter(isOpener);
  });
}

/** Those inside a tag's arguments count too, which no reading has as tags. */
const namesInOriginal = perFile(
  ({ values }: Original) =>
    new Set(values.flatMap(({ text }) => text.toLowerCase().match(/(?<=<)[^<>:]+(?=[:>])/g) ?? [])),
);

/** Whether the original gives no sign that the plugin knows a tag. */
function isForeign({ tag }: UnknownTag, original: Original): boolean {
  const name = lowerName(tag);
  // A plugin that defines tags has more colours than its original uses, and often short names such as `<r>`.
  const mayBeOwn = (isColorName(name) || /^[a-z]{1,2}$/.test(name)) && original.ownTags.size > 0;
  return /^\p{L}/u.test(name) && !closesNothing(tag) && !namesInOriginal(original).has(name) && !mayBeOwn;
}

/** The first tag of each name. */
const distinct = (tags: readonly NamedNode[]): NamedNode[] =>
  Array.from(groupBy(tags, lowerName).values(), (uses) => uses[0]!);

interface Counterparts {
  /** What the original has in the place of each foreign name, as far as their order tells. */
  readonly byName: ReadonlyMap<string, NamedNode>;
  /** The original's tags that the translation lacks. */
  readonly missing: readonly NamedNode[];
  /** One name took the place of one other, so the order cannot mislead. */
  readonly isOnlyChange: boolean;
}

function counterparts(
  foreign: readonly NamedNode[],
  inTranslation: readonly NamedNode[],
  inOriginal: readonly NamedNode[],
): Counterparts {
  const kept = new Set(inTranslation.map(lowerName));
  const missing = distinct(inOriginal).filter((tag) => !kept.has(lowerName(tag)));
  const names = distinct(foreign).map(lowerName);
  const byName = new Map<string, NamedNode>();
  if (names.length === missing.length) {
    names.forEach((name, at) => byName.set(name, missing[at]!));
  } else if (inTranslation.length === inOriginal.length) {
    inTranslation.forEach((tag, at) => byName.set(lowerName(tag), inOriginal[at]!));
  }
  return { byName, missing, isOnlyChange: names.length === 1 && missing.length <= 1 };
}

function canBeRenamed({ tag, closers }: UnknownTag, text: string): boolean {
  // A tag's arguments may be translated too.
  if (textAt(text, tag).includes(":")) return false;
  // A word that is never closed and styles nothing may be a placeholder.
  return closers.length > 0 || isBeforeText(tag, text);
}

export function* translatedTag(
  { masked, mask, tags, place }: Message,
  { original }: Config,
  earlier: readonly Mistake[],
): Generator<Mistake> {
  if (!original?.dialect?.hasTags || earlier.some(({ code }) => code === "check/broken-tag")) return;
  const foreign = unknownTags(tags).filter((found) => !mask.occursIn(found.tag.name) && isForeign(found, original));
  if (foreign.length === 0) return;
  const { value } = place();
  const sameLine = original.linesOf(entryKeyOf(value)).filter(({ key }) => key === value.key);
  const { byName, missing, isOnlyChange } = counterparts(
    foreign.map(({ tag }) => tag),
    tags.filter(isOpener),
    openersIn(sameLine, original),
  );
  // The other words in angle brackets are placeholders, or parts of a command's usage.
  const isMarkup = (tag: NamedNode): boolean => tag.effect !== undefined || original.ownTags.has(lowerName(tag));

  for (const { tag, closers } of foreign) {
    const counterpart = byName.get(lowerName(tag));
    const isPlainlyTag = closers.length > 0 ? missing.some(isMarkup) : missing.length > 0 && missing.every(isMarkup);
    const meant = counterpart && isMarkup(counterpart) ? counterpart.name : undefined;
    if (!meant && !isPlainlyTag) continue;
    const advice = meant ? `write <${meant}>, as ${original.name} does` : `keep the tags as ${original.name} has them`;
    const found = error("check/translated-tag", `there is no tag ${show(tag.name)}; ${advice}`, tag);
    const isCertain = meant && isOnlyChange && canBeRenamed({ tag, closers }, masked);
    const edits = isCertain ? renaming([tag, ...closers], masked, meant) : undefined;
    yield withFix({ ...found, tag: tag.name, cause: lowerName(tag) }, `Change to ${meant}`, edits);
  }
}
