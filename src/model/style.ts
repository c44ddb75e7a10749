import { COLORS, type Color } from "./color.js";
import type { ClickEvent, HoverEvent } from "./events.js";

/** A property that is on, off or unset. */
export type Decoration = "bold" | "italic" | "underlined" | "strikethrough" | "obfuscated";

/** How a component looks and acts. A field that is left out is inherited; `false` turns an inherited decoration off. */
export interface Style {
  readonly color?: Color;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underlined?: boolean;
  readonly strikethrough?: boolean;
  readonly obfuscated?: boolean;
  /** The id of a font. */
  readonly font?: string;
  /** `0xAARRGGBB`; 0 hides the shadow. */
  readonly shadowColor?: number;
  /** What a shift-click puts into the chat box. */
  readonly insertion?: string;
  readonly click?: ClickEvent;
  readonly hover?: HoverEvent;
}

export type StyleField = keyof Style;
export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export const DECORATIONS: readonly Decoration[] = ["bold", "italic", "underlined", "strikethrough", "obfuscated"];
/** From the fields that are longest to write to those that change most often. */
export const STYLE_FIELDS: readonly StyleField[] = [
  "click",
  "hover",
  "insertion",
  "font",
  "shadowColor",
  "color",
  ...DECORATIONS,
];

export const NO_STYLE: Style = Object.freeze({});

const NAMED_STYLES = new Map<Color, Style>(COLORS.map(({ name }) => [name, Object.freeze({ color: name })]));

export const colorStyle = (color: Color): Style => NAMED_STYLES.get(color) ?? { color };

/** `style`, with each field that it leaves unset taken from `parent`. */
export function inherit(style: Style, parent: Style): Style {
  if (parent === NO_STYLE) return style;
  if (style === NO_STYLE) return parent;
  if (setsOnlyColor(parent) && style.color !== undefined) return style;
  // Spelled out, because this runs for every tag and a loop over computed keys is several times slower.
  const merged: Mutable<Style> = {};
  let value;
  if ((value = style.color ?? parent.color) !== undefined) merged.color = value;
  if ((value = style.bold ?? parent.bold) !== undefined) merged.bold = value;
  if ((value = style.italic ?? parent.italic) !== undefined) merged.italic = value;
  if ((value = style.underlined ?? parent.underlined) !== undefined) merged.underlined = value;
  if ((value = style.strikethrough ?? parent.strikethrough) !== undefined) merged.strikethrough = value;
  if ((value = style.obfuscated ?? parent.obfuscated) !== undefined) merged.obfuscated = value;
  if ((value = style.font ?? parent.font) !== undefined) merged.font = value;
  if ((value = style.shadowColor ?? parent.shadowColor) !== undefined) merged.shadowColor = value;
  if ((value = style.insertion ?? parent.insertion) !== undefined) merged.insertion = value;
  if ((value = style.click ?? parent.click) !== undefined) merged.click = value;
  if ((value = style.hover ?? parent.hover) !== undefined) merged.hover = value;
  return merged;
}

/** A copy without `fields`, and without any field that is undefined. */
export function without(style: Style, fields: readonly StyleField[]): Style {
  let rest: Record<string, unknown> | undefined;
  for (const key in style) {
    const field = key as StyleField;
    if (fields.includes(field) || style[field] === undefined) continue;
    // Often only a colour is left, and a literal is faster to make than a computed key.
    if (field === "color" && !rest) rest = { color: style.color };
    else (rest ??= {})[field] = style[field];
  }
  return rest ?? NO_STYLE;
}

/** A quick test for the commonest style. It loops over the keys, because reading ten absent fields is slower. */
export function setsOnlyColor(style: Style): boolean {
  for (const key in style) if (key !== "color") return false;
  return true;
}

export function isUnstyled(style: Style): boolean {
  if (style === NO_STYLE) return true;
  for (const key in style) if (style[key as StyleField] !== undefined) return false;
  return true;
}
