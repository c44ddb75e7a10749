import type { Catalogue, CatalogueEntry } from "../../core/catalogue.js";
import {
  argumentsAfter,
  booleans,
  CLICK_DETAILS,
  colors,
  decorations,
  described,
  DETAILS,
  fonts,
  HOVER_DETAILS,
  keyNames,
  nbtSources,
  selectors,
  wrapped,
} from "../catalogue/entries.js";

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
/** The start of a block of modifiers, after content or in a definition, and the whole modifiers in it. */
const MODIFIERS = String.raw`(?:[\]}]|(?:@\w+|PARENT) *= *)\((?:(?:[^()"<]|${STRING}|<[^<>]*>)*,)?\s*`;

const valuesOf = (key: string, entries: CatalogueEntry[]): CatalogueEntry[] =>
  argumentsAfter(new RegExp(String.raw`${MODIFIERS}(?:${key})\s*=\s*`), entries);

/** For the further entries of a standalone whose first entry starts with a pattern. */
const optionsOf = (start: string, entries: CatalogueEntry[]): CatalogueEntry[] =>
  argumentsAfter(new RegExp(String.raw`\{\s*${start}(?:[^{}"[\]]|${STRING}|\[[^[\]]*\])*,\s*`), entries);

function modifiers(): CatalogueEntry[] {
  const keys = described({
    hover_text: `${HOVER_DETAILS.show_text}, in < and >`,
    run: CLICK_DETAILS.run_command,
    suggest: CLICK_DETAILS.suggest_command,
    link: CLICK_DETAILS.open_url,
    copy: CLICK_DETAILS.copy_to_clipboard,
    page: CLICK_DETAILS.change_page,
    hover_item: HOVER_DETAILS.show_item,
    color: DETAILS.color,
    font: DETAILS.font,
    insertion: DETAILS.insertion,
  });
  return [
    ...argumentsAfter(new RegExp(MODIFIERS), [...colors(), ...decorations(), ...wrapped("", keys, "=")]),
    ...valuesOf("color", colors()),
    ...valuesOf("font", wrapped('"', fonts(), '"')),
    ...valuesOf("bold|italic|underlined|strikethrough|obfuscated", booleans()),
  ];
}

function standalones(): CatalogueEntry[] {
  const kinds = described({
    translate: DETAILS.translatable,
    key: DETAILS.keybind,
    score: 'a score: "holder" -> "objective"',
    nbt: DETAILS.nbt,
    selector: DETAILS.selector,
  });
  const separator = described({ "separator=": "the text between results" });
  const interpret = described({ interpret: "reads the data as a component" });
  return [
    ...wrapped("{", selectors(), "}"),
    ...wrapped("{", kinds, "="),
    ...argumentsAfter(/\{\s*key\s*=\s*/, keyNames(), "}"),
    ...argumentsAfter(/\{\s*selector\s*=\s*/, selectors(), "}"),
    ...optionsOf("translate", described({ "with=": "the arguments, as a list" })),
    ...optionsOf("(?:@|selector)", separator),
    ...optionsOf("nbt", [...wrapped("", nbtSources(), "="), ...interpret, ...separator]),
  ];
}

export const allayCatalogue = (): Catalogue => ({ entries: [...modifiers(), ...standalones()] });
