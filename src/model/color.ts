/** The name of one of the game's sixteen colours. */
export type NamedColor =
  | "black"
  | "dark_blue"
  | "dark_green"
  | "dark_aqua"
  | "dark_red"
  | "dark_purple"
  | "gold"
  | "gray"
  | "dark_gray"
  | "blue"
  | "green"
  | "aqua"
  | "red"
  | "light_purple"
  | "yellow"
  | "white";

/** A named colour, or `#` and six hex digits. A hex colour stays hex even where it equals a named one. */
export type Color = NamedColor | `#${string}`;

/** One of the game's sixteen colours. */
export interface ColorInfo {
  readonly name: NamedColor;
  /** The character after `§`. */
  readonly code: string;
  /** `0xRRGGBB`. */
  readonly rgb: number;
}

const RGB: Record<NamedColor, number> = {
  black: 0x000000,
  dark_blue: 0x0000aa,
  dark_green: 0x00aa00,
  dark_aqua: 0x00aaaa,
  dark_red: 0xaa0000,
  dark_purple: 0xaa00aa,
  gold: 0xffaa00,
  gray: 0xaaaaaa,
  dark_gray: 0x555555,
  blue: 0x5555ff,
  green: 0x55ff55,
  aqua: 0x55ffff,
  red: 0xff5555,
  light_purple: 0xff55ff,
  yellow: 0xffff55,
  white: 0xffffff,
};

/** The sixteen colours, in the order of their codes. */
export const COLORS: readonly ColorInfo[] = Object.freeze(
  Object.entries(RGB).map(([name, rgb], index) =>
    Object.freeze({ name: name as NamedColor, code: index.toString(16), rgb }),
  ),
);

const BY_NAME = new Map<string, ColorInfo>(COLORS.map((color) => [color.name, color]));
const BY_RGB = new Map(COLORS.map((color) => [color.rgb, color]));
const digitAt = (rgb: number, shift: number): number => "0123456789ABCDEF".charCodeAt((rgb >> shift) & 15);

export const isNamedColor = (name: string): name is NamedColor => BY_NAME.has(name);
export const isHexColor = (text: string): text is `#${string}` => /^#[\da-f]{6}$/i.test(text);
export const colorWithRgb = (rgb: number): ColorInfo | undefined => BY_RGB.get(rgb);

export const rgbOf = (color: Color): number =>
  color[0] === "#" ? parseInt(color.slice(1), 16) : RGB[color as NamedColor];

/** Built from character codes, because a gradient calls this for each letter. */
export const hexColor = (rgb: number): Color =>
  String.fromCharCode(
    0x23,
    digitAt(rgb, 20),
    digitAt(rgb, 16),
    digitAt(rgb, 12),
    digitAt(rgb, 8),
    digitAt(rgb, 4),
    digitAt(rgb, 0),
  ) as Color;

/** The colour that a name or `#rrggbb` stands for. The model has hex digits in upper case. */
export function colorFrom(text: string): Color | undefined {
  return isHexColor(text) ? (text.toUpperCase() as Color) : BY_NAME.get(text)?.name;
}

/** Like `colorFrom`, but also takes the British spellings of gray. */
export function colorOrGrey(text: string): Color | undefined {
  if (text === "grey") return "gray";
  if (text === "dark_grey") return "dark_gray";
  return colorFrom(text);
}

export const channelsOf = (rgb: number): [number, number, number] => [(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255];
