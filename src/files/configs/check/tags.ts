// The mistakes that people make with tags. A plugin's own tags and placeholders look just like them.
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic, Fix } from "../../../core/options.js";
import { show } from "../../../model/error.js";
import { error, warning } from "../../diagnostics.js";
import type { Reading } from "../dialect.js";
import { closesNothing, type NamedNode } from "../nodes.js";
import { standsAsWord, textAt } from "../placeholders.js";
import { intendedArgument, intendedTag } from "./misspellings.js";

const didYouMean = (guess: string | undefined): string => (guess ? `; did you mean "${guess}"?` : "");

function renaming(tags: readonly NamedNode[], text: string, meant: string): Fix {
  const edits = tags.map(({ name, start }) => {
    const at = text.indexOf(name, start);
    return { start: at, end: at + name.length, text: meant };
  });
  return { title: `Change to ${meant}`, edits };
}

/** A tag that the dialect does not have is a finding only if it is close to one that it has. */
function misspeltTag(
  tag: NamedNode,
  closer: NamedNode | undefined,
  { text, dialect }: Reading,
): Diagnostic | undefined {
  const { name } = tag;
  const misspelt = (hint: string): Diagnostic => ({
    ...error("check/misspelt", `there is no tag ${show(name)}${hint}`, tag),
    tag: name,
  });
  if (name.startsWith("#")) return misspelt(didYouMean("#rrggbb"));
  const beforeHex = /^([a-z]+)[ =]?#[\da-f]{6}/i.exec(name)?.[1];
  if (dialect.words.some((word) => word.name === beforeHex?.toLowerCase()))
    return misspelt(`; a ":" must follow "${beforeHex}"`);

  const hasArguments = textAt(text, tag).includes(":");
  const guess = intendedTag(name, hasArguments, dialect.words);
  if (!guess || standsAsWord(text, tag)) return undefined;
  const finding = misspelt(didYouMean(guess.word.name));

  // A word in another language is often one slip from a tag. Only its use can show that it is meant as one.
  const isUsedAsStyle =
    /^[\p{L}\p{N}]/u.test(text.slice(tag.end, tag.end + 2)) ||
    tag.end - tag.start === text.length ||
    closer !== undefined;
  const setsStyle = !closesNothing(tag) && (guess.word.effect === "style" || guess.word.effect === "paint");
  const isCertain = !guess.isBorrowed && setsStyle && (hasArguments || isUsedAsStyle);
  return isCertain
    ? { ...finding, fixes: [renaming(closer ? [tag, closer] : [tag], text, guess.word.name)] }
    : { ...finding, severity: "warning" };
}

/** The findings for the unknown ones among a message's tags. A closing tag is reported with its opening tag. */
export function misspeltTags(tags: readonly NamedNode[], reading: Reading): (Diagnostic | undefined)[] {
  const closers = new Map<NamedNode, NamedNode | undefined>();
  const lastOpeners = new Map<string, NamedNode>();
  for (const tag of tags) {
    const name = tag.name.toLowerCase();
    const opener = closesNothing(tag) ? lastOpeners.get(name) : undefined;
    if (opener) closers.set(opener, closers.get(opener) ?? tag);
    else closers.set(tag, undefined);
    if (!closesNothing(tag)) lastOpeners.set(name, tag);
  }
  return Array.from(closers, ([tag, closer]) => misspeltTag(tag, closer, reading));
}

/** A reader's warning about a tag that it knows, or undefined if the plugin probably completes or fills the tag. */
export function invalidTag(found: Diagnostic, tag: NamedNode, text: string, mask: Mask): Diagnostic | undefined {
  const written = textAt(text, tag);
  const intended = intendedArgument(written);
  // `<key>` and `<color>` without arguments are placeholders, and so is what completes `<color:{team}>`.
  const isBare = !written.includes(":") && !tag.name.startsWith("#");
  const isCompletedLater = (mask.occursIn(written) || /\$\w|[%{]/.test(written)) && !intended;
  if (isBare || isCompletedLater) return undefined;
  return { ...found, severity: "error", message: found.message + didYouMean(intended) };
}

/** `#fffff` is a number to the reader, and so another colour than its author meant. */
export function* shortHexColors(tag: NamedNode, text: string): Generator<Diagnostic> {
  if (!tag.sets?.color && tag.effect !== "paint") return;
  for (const { 0: hex, index } of textAt(text, tag).matchAll(/(?<=[<:])#(?:[\da-f]{1,5}|[\da-f]{7})(?=[:>])/gi)) {
    const read = `#${hex.slice(1).padStart(6, "0").slice(-6)}`;
    const span = { start: tag.start + index, end: tag.start + index + hex.length };
    yield {
      ...warning("check/misspelt", `${show(hex)} does not have six digits, and is read as ${read}`, span),
      value: hex,
    };
  }
}
