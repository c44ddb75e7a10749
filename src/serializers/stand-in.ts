// How writers approximate, and report, what their format has no way to write.
import type { Call, Context } from "../core/context.js";
import type { Loss } from "../core/diagnostic-codes.js";
import { isDecoration } from "../model/codes.js";
import { colorWithRgb, rgbOf, type Color, type ColorInfo } from "../model/color.js";
import type { Component, SpriteComponent } from "../model/component.js";
import type { ItemHover } from "../model/events.js";
import { shortId } from "../model/ids.js";
import { nearestColor } from "../model/nearest-color.js";
import { runsOf } from "../model/runs.js";
import { DECORATIONS, STYLE_FIELDS, type Style, type StyleField } from "../model/style.js";

function spriteLabel({ sprite, atlas = "blocks" }: SpriteComponent): string {
  return shortId(atlas) === "blocks" ? `[${shortId(sprite)}]` : `[${shortId(sprite)}@${shortId(atlas)}]`;
}

/** The text that is shown in place of a component's own content. */
export function standInText(component: Component): string {
  switch (component.type) {
    case "text":
      return component.text;
    case "translatable":
      return component.fallback ?? component.key;
    case "keybind":
      return component.key;
    case "selector":
      return component.pattern;
    case "score":
      return component.value ?? "";
    case "nbt":
      return "";
    default:
      if (component.fallback) return runsOf(component.fallback).map(standInText).join("");
      if (component.type === "sprite") return spriteLabel(component);
      return `[${component.profile.name ?? "unknown player"} head]`;
  }
}

const CONTENT_NAMES = {
  translatable: "a translation",
  keybind: "a keybind",
  selector: "a selector",
  score: "a score",
  nbt: "an NBT value",
  sprite: "a sprite",
  playerHead: "a player head",
};

/** Like `standInText`, but reports a loss unless the content is text. */
export function asText(component: Component, format: string, context: Context): string {
  if (component.type !== "text")
    context.lose("content", `${CONTENT_NAMES[component.type]} is replaced by text: ${format} has no way to write it`);
  return standInText(component);
}

/** The fields of a style besides its colour and decorations, for which there are no legacy codes. */
export const BEYOND_CODES: readonly StyleField[] = ["click", "hover", "insertion", "font", "shadowColor"];

/** The loss to report when a field of a style is dropped. */
export function lossOf(field: StyleField): Extract<Loss, StyleField | "decoration" | "shadow"> {
  if (isDecoration(field)) return "decoration";
  return field === "shadowColor" ? "shadow" : field;
}

function fieldName(field: StyleField): string {
  if (isDecoration(field)) return field;
  return `the ${field === "color" ? "colour" : lossOf(field)}`;
}

function loseField(field: StyleField, reason: string, context: Context): void {
  context.lose(lossOf(field), `${fieldName(field)} is dropped: ${reason}`);
}

/** Reports each of `fields` that a style sets. */
export function loseFields(style: Style, fields: readonly StyleField[], format: string, context: Context): void {
  for (const field of fields) {
    if (style[field] !== undefined) loseField(field, `${format} has no way to write it`, context);
  }
}

/** Reports every field that a style sets. */
export function loseStyle(style: Style, reason: string, context: Context): void {
  for (const field of STYLE_FIELDS) {
    if (style[field] !== undefined) loseField(field, reason, context);
  }
}

export function loseExplicitFalse(style: Style, format: string, context: Context): void {
  for (const name of DECORATIONS) {
    if (style[name] === false)
      context.lose("explicit-false", `${name}=false is dropped: ${format} cannot tell off from unset`);
  }
}

export function loseItemData({ components, tag, damage }: ItemHover, format: string, context: Context): void {
  if (components?.value.length || tag !== undefined || damage)
    context.lose("item-data", `an item's data is dropped: ${format} has no way to write it`);
}

/** The named colour that is nearest. Unless it is the same colour, a loss is reported with `reason`. */
export function namedColorFor(color: Color, reason: string, call: Call, since?: string): ColorInfo {
  const rgb = rgbOf(color);
  const exact = colorWithRgb(rgb);
  if (exact) return exact;
  const details = { value: color, ...(since && { since }) };
  call.lose("color", `a hex colour becomes the nearest named one: ${reason}`, details);
  return nearestColor(rgb);
}
