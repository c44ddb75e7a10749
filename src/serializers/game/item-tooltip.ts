// An item's tooltip, in the styles that the game gives it.
import type { Call } from "../../core/context.js";
import type { NamedColor } from "../../model/color.js";
import { BARE, sideBySide, textOf, type Component } from "../../model/component.js";
import type { ItemHover } from "../../model/events.js";
import { fullId } from "../../model/ids.js";
import type { Mutable, Style } from "../../model/style.js";
import type { Language } from "../../translation/language.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { readItemDisplay, type ItemDisplay } from "./item-display.js";

const LORE_STYLE: Style = { color: "dark_purple", italic: true };

/** A common item's name has the tooltip's own colour. */
const RARITY_COLORS = new Map<string | undefined, NamedColor>([
  ["uncommon", "yellow"],
  ["rare", "aqua"],
  ["epic", "light_purple"],
]);

const SMALL_WORDS = ["a", "and", "of", "on", "the", "with"];

/** `minecraft:heart_of_the_sea` is `Heart of the Sea`. Most kinds have such a name in English. */
function readableName(id: string): string {
  const words = id.slice(id.indexOf(":") + 1).split("_");
  const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  return words.map((word, index) => (index > 0 && SMALL_WORDS.includes(word) ? word : capitalized(word))).join(" ");
}

/** An id does not tell whether the item is a block, so both keys are tried. */
function nameOfKind(id: string, language: Language | undefined): Component {
  const path = fullId(id).replace(/[:/]/g, ".");
  const key = [`item.${path}`, `block.${path}`].find((candidate) => language?.get(candidate) !== undefined);
  return key === undefined ? textOf(readableName(id)) : { type: "translatable", key, args: [], ...BARE };
}

function nameStyle({ customName, rarity }: ItemDisplay): Style {
  const style: Mutable<Style> = {};
  if (RARITY_COLORS.has(rarity)) style.color = RARITY_COLORS.get(rarity);
  if (customName) style.italic = true;
  return style;
}

export const countSuffix = ({ count }: ItemHover): string => (count === 1 ? "" : ` ×${count}`);

/** The item's name and its count, and then a line for each line of lore. */
export function itemTooltip(item: ItemHover, options: ResolvingWriteOptions, call: Call): Component {
  const display = readItemDisplay(item, options.version, call);
  const name = display.customName ?? display.itemName ?? nameOfKind(item.id, options.resolve?.language);
  const count = textOf(countSuffix(item));
  const lore = (display.lore ?? []).flatMap((line) => [textOf("\n"), line]);
  return sideBySide([textOf("", nameStyle(display), [name]), count, textOf("", LORE_STYLE, lore)]);
}
