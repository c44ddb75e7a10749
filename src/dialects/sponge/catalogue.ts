import type { Catalogue, CatalogueEntry } from "../../core/catalogue.js";
import {
  argumentsAfter,
  booleans,
  CLICK_DETAILS,
  codes,
  colors,
  decorations,
  described,
  DETAILS,
  fonts,
  formattingEntry,
  HOVER_DETAILS,
  keyIds,
  selectors,
  wrapped,
} from "../catalogue/entries.js";
import { CLICK_KEYS, HOVER_KEYS } from "./keys.js";

/** A quoted value, a variable, a compound or a list, in which a comma ends no item. */
const NESTED = String.raw`'[^']*'|"[^"]*"|\{[^{}]*\}|\[[^[\]]*\]`;
/** The start of a directive, and the whole items in it. */
const ITEMS = String.raw`&\{(?:(?:[^{}[\]'"]|${NESTED})*,)?\s*`;

const valuesOf = (key: string, entries: CatalogueEntry[]): CatalogueEntry[] =>
  argumentsAfter(new RegExp(String.raw`${ITEMS}(?:${key})[:\s]\s*`), entries);

function keys(): CatalogueEntry[] {
  const details: Readonly<Record<string, string>> = { ...HOVER_DETAILS, ...CLICK_DETAILS };
  const events = [...HOVER_KEYS, ...CLICK_KEYS].map(([markup, action]) => ({ markup, detail: details[action] }));
  const others = described({
    color: DETAILS.color,
    font: DETAILS.font,
    insertion: DETAILS.insertion,
    text: "text in a style of its own",
    translate: DETAILS.translatable,
    with: "the arguments of a translation, as a list",
    keybind: DETAILS.keybind,
    selector: DETAILS.selector,
    score: "a score: {name:…, objective:…}",
    extra: "what follows content in its style, as a list",
  });
  return wrapped("", [...events, ...others], ":");
}

export function spongeCatalogue(): Catalogue {
  const styles = [...colors(), ...decorations(), formattingEntry("reset")];
  return {
    entries: [
      ...described({ "&{": "styles, events or content", "&/": "ends the newest style" }),
      ...wrapped("&", styles),
      ...codes("&"),
      ...argumentsAfter(new RegExp(ITEMS), [...styles, ...keys()]),
      ...valuesOf("color", colors()),
      ...valuesOf("font", fonts()),
      ...valuesOf("keybind", keyIds()),
      ...valuesOf("selector", selectors()),
      ...valuesOf("bold|italics?|underlined?|strikethrough|obfuscated", booleans()),
    ],
  };
}
