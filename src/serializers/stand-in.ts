// How writers approximate, and report, what their format cannot hold.
import { Call, type Context } from "../core/context.js";
import type { Loss } from "../core/diagnostic-codes.js";
import { isDecoration } from "../model/codes.js";
import { colorWithRgb, rgbOf, type Color, type ColorInfo } from "../model/color.js";
import type { Component } from "../model/component.js";
import type { ItemHover } from "../model/events.js";
import { shortId } from "../model/ids.js";
import { nearestColor } from "../model/nearest-color.js";
import { runsOf } from "../model/runs.js";
import { DECORATIONS, type Style, type StyleField } from "../model/style.js";

/** The text that stands for a component's own content. */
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
      if (component.type === "playerHead") return `[${component.profile.name ?? "unknown player"} head]`;
      return `[${shortId(component.sprite)}${shortId(component.atlas ?? "blocks") === "blocks" ? "" : `@${shortId(component.atlas!)}`}]`;
  }
}

/** The same, reported as a loss unless the content is text. */
export function asText(component: Component, format: string, context: Context): string {
  if (component.type !== "text")
    context.lose("content", `${format} cannot hold this ${component.type} content, so text stands in`);
  return standInText(component);
}

/** The fields of a style besides its colour and decorations, which codes cannot say. */
export const BEYOND_CODES: readonly StyleField[] = ["click", "hover", "insertion", "font", "shadowColor"];

/** The loss to report when a field of a style is dropped. */
export function lossOf(field: StyleField): Extract<Loss, StyleField | "decoration" | "shadow"> {
  if (isDecoration(field)) return "decoration";
  return field === "shadowColor" ? "shadow" : field;
}

/** Reports each of `fields` that a style sets. */
export function loseFields(style: Style, fields: readonly StyleField[], format: string, context: Context): void {
  for (const field of fields) {
    if (style[field] === undefined) continue;
    context.lose(lossOf(field), `${format} cannot hold the ${field} of a style`);
  }
}

export function loseExplicitFalse(style: Style, format: string, context: Context): void {
  for (const name of DECORATIONS) {
    if (style[name] === false)
      context.lose("explicit-false", `${format} cannot say ${name}: false, so it is left unset`);
  }
}

export function loseItemData({ components, tag, damage }: ItemHover, format: string, context: Context): void {
  if (components?.value.length || tag !== undefined || damage)
    context.lose("item-data", `${format} cannot hold an item's data`);
}

/** The named colour that is nearest, reported as a loss unless it is the same. */
export function namedColorFor(color: Color, why: string, call: Call, since?: string): ColorInfo {
  const rgb = rgbOf(color);
  const exact = colorWithRgb(rgb);
  if (!exact)
    call.lose("color", `${why}, so hex colours become the nearest named ones`, {
      value: color,
      ...(since && { since }),
    });
  return exact ?? nearestColor(rgb);
}
