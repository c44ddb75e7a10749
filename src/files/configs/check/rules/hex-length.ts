// A hex colour that does not have six digits.
import { show } from "../../../../model/error.js";
import { error, warning } from "../../../diagnostics.js";
import type { NamedNode } from "../../nodes.js";
import { textAt } from "../../placeholders.js";
import type { Mistake } from "../../report.js";
import { spanOf, type Message } from "../rule.js";

const IN_TAG = /(?<=[<:])#(?:[\da-f]{1,5}|[\da-f]{7,8})(?=[:>])/gi;

/** `&#12ab3`, but not the entity `&#8594;` or the `&#fff&` of some plugins. */
const AFTER_MARKER = /&#(?![\da-f]{6}|[\da-f]{3}&|\d+;|x[\da-f]+;)\w+/;
const IN_BRACKETS = /\{#(?:[\da-f]{4,5}|[\da-f]{7,8})[<>]*\}|<#(?:[\da-f]{4,5}|[\da-f]{7,8})>/;
/** `&x` wants six more codes. */
const AS_CODES = /[&§]x(?:[&§][\da-f]){3,5}(?![&§][\da-f])/;
const AMONG_CODES = new RegExp([AFTER_MARKER, IN_BRACKETS, AS_CODES].map(({ source }) => source).join("|"), "gi");

/** The digits after the sixth are text to the reader. They were not meant so if a word or a code starts after them. */
const EIGHT_DIGITS = /&(#[\da-fA-F]{6}(?:[a-f][a-f\d]|\d[a-f]|FF))(?=\p{Lu}\p{Ll}|&[k-o])/gu;

/** What to write for `#` and some digits, as CSS would read them. */
function adviceFor(hex: string): string {
  if (hex.length === 4) return `write ${hex.replace(/\w/g, "$&$&")}`;
  if (hex.length === 9) return `text has no transparency, so write ${hex.slice(0, 7)}`;
  return "write it as #rrggbb";
}

/** A reader of tags takes `#fffff` for a number, and so for another colour than its author meant. */
function* inTag(tag: NamedNode, text: string): Generator<Mistake> {
  if (!tag.sets?.color && tag.effect !== "paint") return;
  for (const { 0: hex, index } of textAt(text, tag).matchAll(IN_TAG)) {
    const read = `#${hex.slice(1).padStart(6, "0").slice(-6)}`;
    const span = { start: tag.start + index, end: tag.start + index + hex.length };
    const message = `${show(hex)} does not have six digits, and is read as ${read}; ${adviceFor(hex)}`;
    yield { ...warning("check/misspelt", message, span), value: hex };
  }
}

export function* hexLength({ reading, masked, mask, tags }: Message): Generator<Mistake> {
  if (reading?.dialect.hasTags) for (const tag of tags) yield* inTag(tag, masked);
  if (reading && !reading.dialect.isLegacy) return;
  for (const match of masked.matchAll(AMONG_CODES)) {
    const span = spanOf(match);
    const mayBeCompleted = mask.occursIn(masked.slice(span.end, span.end + 1)) && match[0].length < "&#12345".length;
    if (mayBeCompleted) continue;
    const message = `${show(match[0].slice(0, 12))} is not a hex colour; write six digits from 0 to f`;
    yield error("check/misspelt", message, span);
  }
  for (const match of masked.matchAll(EIGHT_DIGITS)) {
    const hex = match[1]!;
    const message = `${show(hex)} has eight digits, and the last two are shown as text; ${adviceFor(hex)}`;
    yield { ...warning("check/misspelt", message, spanOf(match)), value: hex };
  }
}
