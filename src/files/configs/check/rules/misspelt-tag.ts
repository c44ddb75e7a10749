// A tag that the dialect lacks and that is close to one that it has. A plugin's own tags and placeholders look the same.
import { suggest } from "../../../../core/suggest.js";
import { show } from "../../../../model/error.js";
import { error } from "../../../diagnostics.js";
import type { Reading } from "../../dialect.js";
import { closesNothing, type NamedNode } from "../../nodes.js";
import { isTagOf, standsAsWord, textAt } from "../../placeholders.js";
import type { Mistake } from "../../report.js";
import { intendedTag, type Guess } from "../misspellings.js";
import { isColorName, isSlip, ownTagsOf } from "../own-tags.js";
import { perFile, withFix, type Config, type ConfigFile, type Message } from "../rule.js";
import { hasHexTags, isBeforeText, lowerName, renaming, unknownTags, type UnknownTag } from "../tags.js";
import { DELIBERATE_USES, tally } from "../tally.js";

/** Six hex digits that are no word, as `facade` is: they have a numeral, one letter three times, or `ff` twice. */
const isHexWithoutSign = (name: string): boolean => /^[\da-f]{6}$/i.test(name) && /\d|(.)\1\1|ff.*ff/i.test(name);

/** How often each name opens a tag in a file. */
const usesIn = perFile(({ values }: ConfigFile) =>
  tally(values.flatMap(({ text }) => text.toLowerCase().match(/(?<=<)[^<>:/]+(?=[:>])/g) ?? [])),
);

const pluginHasOwnColors = perFile(({ plugin, dialect }: ConfigFile): boolean => {
  let ownUses = 0;
  for (const [name, uses] of plugin?.().colorTags ?? []) {
    if (!isTagOf(`<${name}>`, dialect!) && !isSlip(name, dialect!)) ownUses += uses;
  }
  return ownUses >= DELIBERATE_USES;
});

const isPluginsOwn = (name: string, file: ConfigFile): boolean =>
  ownTagsOf(file).has(name) || (isColorName(name) && pluginHasOwnColors(file));

/** A name that a file keeps using, and more than the real one, may be what its plugin calls that tag. */
function isDeliberate(name: string, meant: string, file: ConfigFile): boolean {
  const uses = usesIn(file);
  const count = uses.get(name) ?? 0;
  return count >= DELIBERATE_USES && count > (uses.get(meant) ?? 0);
}

/** A word in another language is often one slip from a tag. Only its use can show that it is meant as one. */
function isUsedAsTag(
  { tag, closers }: UnknownTag,
  { word }: Guess,
  { text }: Reading,
  opened: ReadonlySet<string>,
): boolean {
  if (closesNothing(tag)) return opened.has(word.name);
  if (textAt(text, tag).includes(":") || closers.length > 0) return true;
  const isWholeMessage = tag.end - tag.start === text.length;
  // `<heal>` and `<heat>` are one slip from `<head>`.
  const mayBeWord = word.effect === "insert" && word.name.length < 6;
  return !mayBeWord && (isBeforeText(tag, text) || isWholeMessage);
}

const misspelt = (tag: NamedNode, advice: string): Mistake => ({
  ...error("check/misspelt", `there is no tag ${show(tag.name)}; ${advice}`, tag),
  tag: tag.name,
});

/** A hex colour without its `#`, or without the `:` before it. */
function slipAtHexColor({ tag, closers }: UnknownTag, { text, dialect }: Reading): Mistake | undefined {
  const { name } = tag;
  if (name.startsWith("#")) return misspelt(tag, 'did you mean "#rrggbb"?');
  if (isHexWithoutSign(name) && hasHexTags(dialect) && !standsAsWord(text, tag)) {
    // Otherwise it may be a number in brackets.
    const isCertain = /[a-f]/i.test(name) || closers.length > 0 || isBeforeText(tag, text);
    const edits = isCertain ? renaming([tag, ...closers], text, `#${name}`) : undefined;
    return withFix(misspelt(tag, `did you mean "#${name}"?`), `Change to #${name}`, edits);
  }
  const [, before = "", hex] = /^([a-z]+)[ =;]?(#[\da-f]{6})/i.exec(name) ?? [];
  if (!dialect.words.some((word) => word.name === before.toLowerCase())) return undefined;
  const edits = name.endsWith(hex!) ? renaming([tag], text, `${before}:${hex}`) : undefined;
  return withFix(misspelt(tag, `a ":" must follow "${before}"`), `Add ":" after ${before}`, edits);
}

function slipInName(
  unknown: UnknownTag,
  reading: Reading,
  opened: ReadonlySet<string>,
  message: Message,
): Mistake | undefined {
  const { tag, closers } = unknown;
  const { text, dialect } = reading;
  const name = lowerName(tag);
  const hasArguments = textAt(text, tag).includes(":");
  const closed = closesNothing(tag) ? suggest(name, opened) : undefined;
  const closedWord = dialect.words.find((word) => word.name === closed);
  const guess = closedWord ? { word: closedWord, isBorrowed: false } : intendedTag(name, hasArguments, dialect.words);
  if (!guess || standsAsWord(text, tag)) return undefined;
  const { file } = message.place();
  if (isPluginsOwn(name, file)) return undefined;

  const meant = guess.word.name;
  const found = misspelt(tag, `did you mean "${meant}"?`);
  const isCertain =
    !guess.isBorrowed && isUsedAsTag(unknown, guess, reading, opened) && !isDeliberate(name, meant, file);
  if (!isCertain) return { ...found, severity: "warning" as const };
  return withFix(found, `Change to ${meant}`, renaming([tag, ...closers], text, meant));
}

export function* misspeltTag(message: Message, _: Config, earlier: readonly Mistake[]): Generator<Mistake> {
  const { reading, tags, mask } = message;
  const unknowns = unknownTags(tags).filter(({ tag }) => !mask.occursIn(tag.name));
  if (!reading || unknowns.length === 0) return;
  const reported = new Set(earlier.map(({ span }) => span?.start));
  const openers = tags.filter(({ kind, name }) => kind === "open" && !name.startsWith("#"));
  const opened = new Set(openers.map(lowerName));
  for (const unknown of unknowns) {
    const { tag } = unknown;
    const closesLineAbove = closesNothing(tag) && message.place().openedAbove.has(lowerName(tag));
    if (reported.has(tag.start) || closesLineAbove) continue;
    const found = slipAtHexColor(unknown, reading) ?? slipInName(unknown, reading, opened, message);
    if (found) yield found;
  }
}
