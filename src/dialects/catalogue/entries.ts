// The entries that the catalogues of several dialects share.
import { ANY_HEX_COLOR, type CatalogueEntry } from "../../core/catalogue.js";
import { FORMATTING_BY_CODE } from "../../model/codes.js";
import { COLORS, isNamedColor, type Color, type NamedColor } from "../../model/color.js";
import type { TagGroup } from "../tag-options.js";

/** What each kind of markup does, the likeliest first. */
export const DETAILS: Readonly<Record<TagGroup, string>> = {
  color: "a colour by name or #rrggbb",
  decoration: "a decoration",
  hover: "a tooltip",
  click: "what a click does",
  gradient: "a fade between colours",
  newline: "a line break",
  reset: "ends all styles",
  rainbow: "rainbow colours",
  translatable: "a translation, by its key",
  keybind: "the key bound to an action",
  font: "a font",
  shadow: "the shadow's colour",
  insertion: "what a shift-click types",
  transition: "one colour between others",
  pride: "the colours of a flag",
  selector: "the names of entities",
  score: "a score, by holder and objective",
  nbt: "data of a block, entity or storage",
  sprite: "a picture from an atlas",
  head: "a player's face",
};

/** The likeliest first. `open_file` is left out, since the game refuses it from a server. */
export const CLICK_DETAILS = {
  run_command: "runs a command",
  suggest_command: "types into the chat box",
  open_url: "opens a link",
  copy_to_clipboard: "copies text",
  change_page: "turns to a book's page",
};

export const HOVER_DETAILS = {
  show_text: "a tooltip with text",
  show_item: "an item's tooltip",
  show_entity: "an entity's tooltip",
};

/** The colours that messages use most, in that order. */
const COMMON_COLORS: readonly Color[] = ["gray", "red", "green", "white", "yellow", "gold", "dark_gray", "aqua"];

/** The lower, the likelier. */
export function colorRank(color: Color | undefined): number {
  return color && COMMON_COLORS.includes(color) ? COMMON_COLORS.indexOf(color) : COMMON_COLORS.length;
}

const colorNames = (): NamedColor[] => COLORS.map(({ name }) => name).sort((a, b) => colorRank(a) - colorRank(b));

/** The entry for a colour, a decoration or `reset`. */
export function formattingEntry(name: string, markup = name): CatalogueEntry {
  if (name === "reset") return { markup, detail: DETAILS.reset };
  return { markup, detail: `${name.replace("_", " ")} text`, ...(isNamedColor(name) && { color: name }) };
}

export const hexColors = (): CatalogueEntry[] => [{ markup: ANY_HEX_COLOR, detail: "a colour of this file" }];

export const colors = (): CatalogueEntry[] => [...colorNames().map((name) => formattingEntry(name)), ...hexColors()];

export const decorations = (): CatalogueEntry[] =>
  ["bold", "italic", "underlined", "strikethrough", "obfuscated"].map((name) => formattingEntry(name));

/** The legacy codes that start with a marker. */
export function codes(marker: string): CatalogueEntry[] {
  return [...FORMATTING_BY_CODE]
    .filter(([code]) => code === code.toLowerCase())
    .map(([code, name]) => formattingEntry(name, marker + code))
    .sort((a, b) => colorRank(a.color) - colorRank(b.color));
}

/** From words with spaces between them. */
export const words = (list: string): CatalogueEntry[] => list.split(" ").map((markup) => ({ markup }));

/** From a table of details by markup. */
export const described = (details: Readonly<Record<string, string>>): CatalogueEntry[] =>
  Object.entries(details).map(([markup, detail]) => ({ markup, detail }));

/** The entries with more markup on each side. */
export const wrapped = (start: string, entries: readonly CatalogueEntry[], end = ""): CatalogueEntry[] =>
  entries.map((entry) => ({ ...entry, markup: start + entry.markup + end }));

/** The entries as arguments that stand after a pattern, each followed by `end`. */
export const argumentsAfter = (after: RegExp, entries: readonly CatalogueEntry[], end = ""): CatalogueEntry[] =>
  entries.map((entry) => ({ ...entry, markup: entry.markup + end, after }));

export const booleans = (): CatalogueEntry[] => words("false true");

export const fonts = (): CatalogueEntry[] => words("uniform default alt illageralt");

export const nbtSources = (): CatalogueEntry[] => words("storage entity block");

export const selectors = (): CatalogueEntry[] =>
  described({
    "@s": "the entity that it runs as",
    "@p": "the nearest player",
    "@a": "all players",
    "@r": "a random player",
    "@e": "all entities",
  });

/** Without the `key.` that the game's ids start with. */
export const keyNames = (): CatalogueEntry[] =>
  words(
    "use attack sneak jump sprint inventory drop swapOffhand chat command playerlist pickItem forward back left " +
      "right advancements togglePerspective socialInteractions quickActions screenshot fullscreen " +
      "hotbar.1 hotbar.2 hotbar.3 hotbar.4 hotbar.5 hotbar.6 hotbar.7 hotbar.8 hotbar.9",
  );

export const keyIds = (): CatalogueEntry[] => wrapped("key.", keyNames());
