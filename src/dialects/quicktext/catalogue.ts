import type { Catalogue, CatalogueEntry } from "../../core/catalogue.js";
import {
  argumentsAfter,
  booleans,
  CLICK_DETAILS,
  colors,
  described,
  fonts,
  HOVER_DETAILS,
  keyIds,
  nbtSources,
  selectors,
  words,
} from "../catalogue/entries.js";
import { tagEntries, type TagDialect, type TagSummary } from "../catalogue/tags.js";
import type { TagGroup, TagReadOptions } from "../tag-options.js";
import { colorOrAlias } from "./arguments.js";
import { CLEARABLE } from "./style-tags.js";
import { QUICKTEXT_TAGS, RESETS } from "./tag-table.js";

/** By the first name of each tag that does something else than its group. */
const OWN_DETAILS: Readonly<Record<string, string>> = {
  show_dialog: "opens a dialog",
  custom_click: "sends an id to the server",
  hard_gradient: "bands of colour",
  lang_fallback: "a translation with a fallback",
  clear: "undoes the styles inside it",
  clear_color: "turns off the colour tags inside it",
  rawstyle: "a style by the game's own keys",
};

/** All the names of the tag that has this one, with its main name first. */
function namesOf(name: string): string[] {
  const tag = QUICKTEXT_TAGS.get(name);
  return tag ? [...QUICKTEXT_TAGS.keys()].filter((other) => QUICKTEXT_TAGS.get(other) === tag) : [name];
}

function summaryOf(name: string, group: TagGroup): TagSummary {
  const mainName = namesOf(name)[0]!;
  if (group === "decoration") return { name, group, formatting: mainName.replace(/^underline$/, "underlined") };
  const details: Readonly<Record<string, string>> = { ...CLICK_DETAILS, ...OWN_DETAILS };
  return { name, group, formatting: colorOrAlias(name), detail: details[mainName] };
}

/** The start of a tag by any of its names, and then a pattern. */
const inTag = (name: string, then: string): RegExp => new RegExp(`<(?:${namesOf(name).join("|")})${then}`);

/** Whole arguments with spaces between them. Only this form of a tag has keys. */
const EARLIER_ARGUMENTS = String.raw` (?:(?:[^ <>'"\`]|'[^']*'|"[^"]*"|\`[^\`]*\`)* )*`;

/** For the first argument, which may also be given by its key. */
const firstArgument = (name: string, key: string, entries: CatalogueEntry[], end: string): CatalogueEntry[] =>
  argumentsAfter(inTag(name, `(?::| | ${key}:)`), entries, end);

const keysOf = (name: string, keys: string): CatalogueEntry[] =>
  argumentsAfter(inTag(name, EARLIER_ARGUMENTS), words(keys), ":");

const valuesOf = (name: string, key: string, entries: CatalogueEntry[]): CatalogueEntry[] =>
  argumentsAfter(inTag(name, `${EARLIER_ARGUMENTS}(?:${key}):`), entries);

/** An action is followed by the separator that stands before it. */
const actionsOf = (name: string, details: Record<string, string>): CatalogueEntry[] => [
  ...argumentsAfter(inTag(name, ":"), described(details), ":"),
  ...argumentsAfter(inTag(name, " (?:type:)?"), described(details), " "),
];

/** The action comes first, and then its value. An entity has no `value`. */
const eventKeysOf = (name: string): CatalogueEntry[] => [
  ...argumentsAfter(inTag(name, " "), words("type:")),
  ...argumentsAfter(inTag(name, String.raw` (?:[\w:]+(?<!entity) )?`), words("value:")),
];

const stopsOf = (name: string): CatalogueEntry[] =>
  argumentsAfter(inTag(name, String.raw`(?::(?:[#\w]+:)*|${EARLIER_ARGUMENTS})`), colors());

function tagArguments(): TagDialect["arguments"] {
  const clicks = { ...CLICK_DETAILS, show_dialog: OWN_DETAILS.show_dialog!, custom: OWN_DETAILS.custom_click! };
  const clearable = ["all", ...CLEARABLE.keys()].map((markup) => ({ markup }));
  return {
    color: firstArgument("color", "value", colors(), ">"),
    hover: [...actionsOf("hover", HOVER_DETAILS), ...eventKeysOf("hover")],
    click: [...actionsOf("click", clicks), ...eventKeysOf("click")],
    gradient: [
      ...stopsOf("gradient"),
      ...stopsOf("hard_gradient"),
      ...keysOf("gradient", "type"),
      ...valuesOf("gradient", "type", words("oklab hvs hard")),
    ],
    reset: argumentsAfter(inTag("clear", String.raw`[ :](?:\w+[ :])*`), clearable),
    rainbow: [
      ...keysOf("rainbow", "frequency saturation offset length type"),
      ...valuesOf("rainbow", "type", words("hvs oklab")),
    ],
    translatable: [...keysOf("lang", "key fallback"), ...keysOf("lang_fallback", "key fallback")],
    keybind: firstArgument("keybind", "value", keyIds(), ">"),
    font: firstArgument("font", "value", fonts(), ">"),
    shadow: [...firstArgument("shadow", "value", colors(), ">"), ...keysOf("shadow", "scale")],
    insertion: [
      ...keysOf("rawstyle", "color font insertion bold italic underlined strikethrough obfuscated"),
      ...valuesOf("rawstyle", "color", colors()),
      ...valuesOf("rawstyle", "font", fonts()),
      ...valuesOf("rawstyle", "bold|italic|underlined|strikethrough|obfuscated", booleans()),
    ],
    selector: [...firstArgument("selector", "pattern", selectors(), ""), ...keysOf("selector", "pattern separator")],
    score: keysOf("score", "name objective"),
    nbt: [
      ...keysOf("nbt", "source type path separator interpret plain"),
      ...valuesOf("nbt", "type", nbtSources()),
      ...valuesOf("nbt", "interpret|plain", booleans()),
    ],
    sprite: keysOf("atlas", "atlas texture fallback"),
    head: [...keysOf("player", "name uuid texture hat fallback"), ...valuesOf("player", "hat", booleans())],
  };
}

export function quickTextCatalogue(options: TagReadOptions): Catalogue {
  const tags = [...RESETS, ...QUICKTEXT_TAGS].map(([name, { group }]) => summaryOf(name, group));
  return {
    entries: tagEntries({ tags, separator: " ", arguments: tagArguments() }, options),
    closers: (name) => ["</>", `</${name}>`],
  };
}
