// Takes places and text out through the strings that a pack's text stands in, each with its own quotes and escapes.
import type { DraftValue } from "../../files/packs/draft.js";
import { plainSpelling } from "../../files/packs/text/escapes.js";
import type { Span } from "../../model/source.js";
import { shifted } from "../data/spans.js";
import { stringLocator, type Locate } from "../data/string-places.js";

/** Makes a function from spans of a text to spans of the source that has the last of `strings`. */
export type LocatorThrough = (strings: readonly DraftValue[], text: Span) => Locate;

/** A string may hold many texts. The function that this makes looks for its escapes only once. */
export function locatorsThroughStrings(): LocatorThrough {
  const locators = new Map<DraftValue["node"], Locate>();
  function locateOutside(span: Span, { node, draft }: DraftValue): Span {
    if (!locators.has(node)) locators.set(node, stringLocator(node, draft.source));
    return locators.get(node)!(span);
  }
  return (strings, text) => (span) => strings.reduce(locateOutside, shifted(span, text.start));
}

function encodeInString(text: string, { node, draft }: DraftValue): string | undefined {
  const canEscapeControls = draft.syntax === "json" || draft.context.target.snbtComponents;
  if (!canEscapeControls && /[\0-\x1f]/.test(text)) return undefined;
  return Array.from(text, (character) => plainSpelling(character, draft.source.charAt(node.start))).join("");
}

/** Undefined if one of the strings has no way to hold the text. */
export function encodeThrough(strings: readonly DraftValue[], text: string): string | undefined {
  let encoded: string | undefined = text;
  for (const string of strings) encoded = encoded && encodeInString(encoded, string);
  return encoded;
}
