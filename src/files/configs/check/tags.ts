// The mistakes that people make with tags. A plugin's own tags and placeholders look just like them.
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic, Fix } from "../../../core/options.js";
import type { AnalyzedNode } from "../../../core/syntax.js";
import { show } from "../../../model/error.js";
import { error, warning } from "../../diagnostics.js";
import type { Reading } from "../dialect.js";
import { closesNothing } from "../nodes.js";
import { standsAsWord, textAt } from "../placeholders.js";
import { intendedArgument, intendedTag } from "./misspellings.js";

export type Tag = AnalyzedNode & { readonly name: string };

const didYouMean = (guess: string | undefined): string => (guess ? `; did you mean "${guess}"?` : "");

/** Renames a tag, and its closing tag if it has one. */
function renaming({ name, start, end }: Tag, text: string, meant: string): Fix {
  const closer = text.indexOf(`</${name}>`, end);
  const starts = [text.indexOf(name, start), ...(closer < 0 ? [] : [closer + "</".length])];
  return {
    title: `Change to ${meant}`,
    edits: starts.map((at) => ({ start: at, end: at + name.length, text: meant })),
  };
}

/** A tag that the dialect does not have is a finding only if it is close to one that it has. */
export function misspeltTag(tag: Tag, { text, dialect }: Reading): Diagnostic | undefined {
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
  const isReportedAtOpener = closesNothing(tag) && text.lastIndexOf(`<${name}`, tag.start) >= 0;
  if (!guess || isReportedAtOpener || standsAsWord(text, tag)) return undefined;
  const finding = misspelt(didYouMean(guess.word.name));

  // A word in another language is often one slip from a tag. Only its use can show that it is meant as one.
  const isUsedAsStyle =
    /^[\p{L}\p{N}]/u.test(text.slice(tag.end, tag.end + 2)) ||
    tag.end - tag.start === text.length ||
    text.includes(`</${name}>`, tag.end);
  const setsStyle = !closesNothing(tag) && (guess.word.effect === "style" || guess.word.effect === "paint");
  const isCertain = !guess.isBorrowed && setsStyle && (hasArguments || isUsedAsStyle);
  return isCertain
    ? { ...finding, fixes: [renaming(tag, text, guess.word.name)] }
    : { ...finding, severity: "warning" };
}

/** A reader's warning about a tag that it knows, or undefined if the plugin probably completes or fills the tag. */
export function invalidTag(found: Diagnostic, tag: Tag, text: string, mask: Mask): Diagnostic | undefined {
  const written = textAt(text, tag);
  const intended = intendedArgument(written);
  // `<key>` and `<color>` without arguments are placeholders, and so is what completes `<color:{team}>`.
  const isBare = !written.includes(":") && !tag.name.startsWith("#");
  const isCompletedLater = (mask.occursIn(written) || /\$\w|[%{]/.test(written)) && !intended;
  if (isBare || isCompletedLater) return undefined;
  return { ...found, severity: "error", message: found.message + didYouMean(intended) };
}

/** `#fffff` is a number to the reader, and so another colour than its author meant. */
export function* shortHexColors(tag: Tag, text: string): Generator<Diagnostic> {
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
