// The keys of a directive, and what those for a style mean.
import type { SpongeItem, SpongeValue } from "../../../grammars/sponge.js";
import { FORMATTING_BY_CODE, isDecoration } from "../../model/codes.js";
import { colorOrGrey, rgbOf } from "../../model/color.js";
import type { Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { isOrdinal, type ClickEvent, type HoverEvent, type SimpleClickAction } from "../../model/events.js";
import { isUuid, isWebUrl } from "../../model/ids.js";
import type { Style, StyleField } from "../../model/style.js";
import type { Values } from "./values.js";

export const CLICK_KEYS: ReadonlyMap<string, SimpleClickAction> = new Map([
  ["openUrl", "open_url"],
  ["runCommand", "run_command"],
  ["suggestCommand", "suggest_command"],
  ["copyToClipboard", "copy_to_clipboard"],
  ["changePage", "change_page"],
]);
export const HOVER_KEYS: ReadonlyMap<string, string> = new Map([
  ["showText", "show_text"],
  ["showItem", "show_item"],
  ["showEntity", "show_entity"],
]);

/** Reads a value where text is wanted. */
export type ReadText = (value: SpongeValue, values: Values) => Component;

/** A key with codes and aliases spelled out. A code must be in lower case. */
export function canonical(key: string): string {
  if (key === "italics") return "italic";
  if (key === "underline") return "underlined";
  const isCode = key.length === 1 && key === key.toLowerCase();
  return isCode ? (FORMATTING_BY_CODE.get(key) ?? key) : key;
}

function eventField(key: string): "click" | "hover" | undefined {
  if (key === "clickEvent" || CLICK_KEYS.has(key)) return "click";
  if (key === "hoverEvent" || HOVER_KEYS.has(key)) return "hover";
  return undefined;
}

/** What a named close closes: a field, or the colour with an RGB value. */
export function closedBy(item: SpongeItem, values: Values): StyleField | number {
  const key = canonical(item.key);
  const color = colorOrGrey(key);
  if (color) return rgbOf(color);
  if (isDecoration(key) || key === "color" || key === "font" || key === "insertion") return key;
  return eventField(key) ?? values.fail(`${show(item.key)} cannot be closed`, item);
}

/** The action of an event and the item with its value, from `runCommand x` or `clickEvent {action, value}`. */
function eventOf<Action extends string>(
  item: SpongeItem,
  keys: ReadonlyMap<string, Action>,
  values: Values,
): { action: Action; value: SpongeItem } {
  const direct = keys.get(item.key);
  if (direct) return { action: direct, value: item };
  const fields = values.fields(item, ["action", "value"]);
  const actions: string[] = [...keys.values()];
  const action = values.checked(fields.action, `one of ${actions.join(", ")}`, (name) => actions.includes(name));
  return { action: action as Action, value: fields.value };
}

function readClick(item: SpongeItem, values: Values): ClickEvent {
  const { action, value } = eventOf(item, CLICK_KEYS, values);
  if (action === "open_url") return { action, value: values.checked(value, "an http or https link", isWebUrl) };
  if (action !== "change_page") return { action, value: values.string(value) };
  return { action, value: `${Number(values.checked(value, "a page from 1 up", isOrdinal))}` };
}

function readItemHover(item: SpongeItem, values: Values): HoverEvent {
  if (item.value?.kind !== "compound") return { action: "show_item", id: values.string(item), count: 1 };
  const fields = values.fields(item, ["id"], ["count"]);
  const id = values.string(fields.id);
  const count = fields.count ? Number(values.checked(fields.count, "a count from 1 up", isOrdinal)) : 1;
  return { action: "show_item", id, count };
}

function readEntityHover(item: SpongeItem, values: Values, readText: ReadText): HoverEvent {
  const { type, id, name } = values.fields(item, ["type", "id"], ["name"]);
  const uuid = values.checked(id, "a UUID", isUuid).toLowerCase();
  const entity = { action: "show_entity", id: values.string(type), uuid } as const;
  return name ? { ...entity, name: readText(values.required(name), values) } : entity;
}

function readHover(item: SpongeItem, values: Values, readText: ReadText): HoverEvent {
  const { action, value } = eventOf(item, HOVER_KEYS, values);
  if (action === "show_text") return { action, text: readText(values.required(value), values) };
  return action === "show_item" ? readItemHover(value, values) : readEntityHover(value, values, readText);
}

const isBoolean = (text: string): boolean => /^(?:true|false|[01]b?)$/.test(text);
const isColor = (text: string): boolean => colorOrGrey(text) !== undefined;

function readFlag(item: SpongeItem, values: Values): boolean {
  return !item.value || /^[t1]/.test(values.checked(item, "a boolean", isBoolean));
}

/** The part of a style that an item sets. */
export function readStyleItem(item: SpongeItem, values: Values, readText: ReadText): Style {
  if (item.closes) values.fail("a compound cannot close anything", item);
  const key = canonical(item.key);
  const color = item.value ? undefined : colorOrGrey(key);
  if (color) return { color };
  if (isDecoration(key)) return { [key]: readFlag(item, values) };
  if (key === "color") return { color: colorOrGrey(values.checked(item, "a colour", isColor)) };
  if (key === "font" || key === "insertion") return { [key]: values.string(item) };
  if (eventField(key) === "click") return { click: readClick(item, values) };
  if (eventField(key) === "hover") return { hover: readHover(item, values, readText) };
  return values.fail(`${show(item.key)} is not a ${item.value ? "key that takes a value" : "style name"}`, item);
}
