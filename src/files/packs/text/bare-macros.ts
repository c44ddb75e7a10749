// Macros outside strings, in text that goes from SNBT down to JSON. Such a macro may bring a bare word, `1` for `true`,
// or a compound with bare keys, and JSON has none of these.
import { QUOTED } from "../../../../grammars/data.js";
import type { Span } from "../../../model/source.js";
import { MACRO } from "../commands/macros.js";
import type { Found, Visited } from "./visited-text.js";

/** A number is pasted in the same way for JSON and for SNBT. */
const MACRO_FOR_NUMBER = /["']?(?:count|page|shadow_color)["']?\s*:\s*\$\(\w+\)/;

/** A word that starts with a letter is a string whatever a macro adds to it, so it only needs quotes. */
const WORD = /[A-Za-z_](?:[\w.+-]|\$\(\w+\))*/;

const BARE_MACRO = new RegExp(`${MACRO_FOR_NUMBER.source}|${QUOTED.source}|${WORD.source}|${MACRO.source}`, "g");

const whyComponentIsUnsure = (name: string): string =>
  `text is JSON before 1.21.5, so make sure that every caller passes $(${name}) as a string of JSON`;

const whyValueIsUnsafe = (name: string): string =>
  `text is JSON before 1.21.5, and $(${name}) may bring SNBT; put it in quotes if it is a word, or else pass it as JSON`;

/** Gives true if the text must be left. `mustChange` says that the target release does not read it as it is. */
export function reportsBareMacro({ node, draft, isQuoted, spelling }: Visited, mustChange: boolean): boolean {
  const { source, target } = draft.context;
  const wasSnbt = !isQuoted && (source?.snbtComponents === true || mustChange);
  const becomesJson = spelling !== "snbt" && !target.snbtComponents;
  if (!wasSnbt || !becomesJson || !draft.hasMacro(node)) return false;

  for (const { 0: macro, 1: name, index } of draft.written(node).matchAll(BARE_MACRO)) {
    if (name === undefined) continue;
    const span: Span = { start: node.start + index, end: node.start + index + macro.length };
    const isComponent = draft.pastes.get(span.start)?.shape.text !== undefined;
    if (!isComponent) {
      draft.block(whyValueIsUnsafe(name), span);
      return true;
    }
    // The arguments that the pack writes are converted where they stand, so the line must be converted too.
    draft.doubt(whyComponentIsUnsure(name), span);
  }
  return false;
}

/** For a macro that stands where a release before 1.21.5 takes a string of JSON. */
export function doubtMacroForString({ node, site, draft }: Found): void {
  const { source, target } = draft.context;
  const isBareMacro = draft.isMacro && draft.source[node.start] === "$";
  if (isBareMacro && !site.isStored && source?.snbtComponents && !target.snbtComponents) {
    draft.doubt(
      `text here is JSON in a string before 1.21.5, and ${draft.written(node)} must bring it in quotes`,
      node,
    );
  }
}
