import { suggest } from "../core/suggest.js";
import { TAGS_BY_NAME, BARE_EFFECTS } from "../dialects/minimessage/tag-table.js";
import { SCROLL_TAGS } from "../dialects/scroll/tags.js";
import { COLORS } from "../model/color.js";
import { CLICK_FIELDS } from "../model/events.js";

/** Names from CSS, Bukkit and the other dialect, and what they would be here. */
const BORROWED: Record<string, ReadonlyMap<string, string>> = {
  minimessage: new Map(
    Object.entries({
      orange: "gold",
      pink: "light_purple",
      magenta: "light_purple",
      purple: "dark_purple",
      lime: "green",
      cyan: "aqua",
      light_blue: "aqua",
      light_green: "green",
      light_red: "red",
      light_gray: "gray",
      light_grey: "gray",
      strike: "strikethrough",
      magic: "obfuscated",
    }),
  ),
  scroll: new Map(
    Object.entries({
      dark_green: "green",
      dark_aqua: "cyan",
      dark_purple: "purple",
      light_purple: "pink",
      dark_grey: "dark_gray",
    }),
  ),
};

/** Words one slip away from a tag that plugins use as placeholders. */
const ORDINARY_WORDS = new Set(
  "back bed block bolt bond cold glue grad gram grid hold lack old price prime prize read reed ref reg rep res rest preset resets ride sold told while write line newlines bride slack ray clue colors".split(
    " ",
  ),
);

const WORDS_IN_ARGUMENTS = [
  ...COLORS.map(({ name }) => name),
  ...Object.keys(CLICK_FIELDS),
  "show_text",
  "show_item",
  "show_entity",
];

/** The tag that an unknown name is most likely meant to be. A plugin's own placeholder gets none. */
export function intendedTag(written: string, hasArguments: boolean, dialect: string): string | undefined {
  const name = written.toLowerCase();
  if (ORDINARY_WORDS.has(name)) return undefined;
  const known = dialect === "scroll" ? SCROLL_TAGS : hasArguments ? TAGS_BY_NAME : BARE_EFFECTS;
  const guess = BORROWED[dialect]?.get(name) ?? suggest(name, known.keys());
  // Short names with arguments, such as `<date:short>`, are far more often a plugin's than a slip.
  return hasArguments && (guess?.length ?? 0) < 5 && guess !== "font" ? undefined : guess;
}

/** The colour or action that one of a tag's arguments is most likely meant to be. */
export function intendedArgument(tag: string): string | undefined {
  for (const word of tag.slice(0, 200).split(/[:>]/).slice(1)) {
    const guess = BORROWED.minimessage!.get(word) ?? suggest(word.toLowerCase(), WORDS_IN_ARGUMENTS);
    if (guess && guess !== word) return guess;
  }
  return undefined;
}
