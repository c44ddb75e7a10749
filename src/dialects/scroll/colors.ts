import { COLORS, type NamedColor } from "../../model/color.js";
import type { StyleField } from "../../model/style.js";

/** Where Scroll's name for a colour is not the game's. */
const RENAMED: Partial<Record<NamedColor, string>> = {
  dark_green: "green",
  dark_aqua: "cyan",
  dark_purple: "purple",
  green: "lime",
  light_purple: "pink",
};

export const scrollColorName = (color: string): string => RENAMED[color as NamedColor] ?? color.toLowerCase();

export const SCROLL_COLORS: ReadonlyMap<string, NamedColor> = new Map([
  ...COLORS.flatMap(({ name }) =>
    [scrollColorName(name), scrollColorName(name).replace("_", " ")].map((tag) => [tag, name] as const),
  ),
  ["orange", "gold"],
]);

/** What opening or closing a colour unsets. */
export const CLEARED_BY_COLOR: readonly StyleField[] = [
  "color",
  "bold",
  "italic",
  "underlined",
  "strikethrough",
  "font",
];
