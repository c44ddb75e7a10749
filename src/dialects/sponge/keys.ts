// What the keys of a directive mean.
import type { SpongeItem, SpongeValue } from "../../../grammars/sponge.js";
import { FORMATTING_BY_CODE, isDecoration } from "../../model/codes.js";
import { colorOrGrey, rgbOf } from "../../model/color.js";
import { BARE, textOf, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { isOrdinal, type ClickEvent, type HoverEvent, type SimpleClickAction } from "../../model/events.js";
import { isUuid, isWebUrl } from "../../model/ids.js";
import type { Mutable, Style, StyleField } from "../../model/style.js";
import type { Values } from "./values.js";

export const CLICK_KEYS: ReadonlyMap<string, SimpleClickAction> = new Map([
  ["openUrl", "open_url"],
  ["runCommand", "run_command"],
  ["suggestCommand", "suggest_command"],
  ["copyToClipboard", "copy_to_clipboard"],
  ["changePage", "change_page"],
]);
const HOVER_KEYS: ReadonlyMap<string, string> = new Map([
  ["showText", "show_text"],
  ["showItem", "show_item"],
  ["showEntity", "show_entity"],
]);
const CONTENT_KEYS = new Set([
  "text",
  "keybind",
  "selector",
  "translate",
  "score",
  "scoreName",
  "scoreObjective",
  "with",
  "extra",
]);

/** A key with codes and aliases spelled out. */
export function canonical(key: string): string {
  if (key.length === 1) return (key === key.toLowerCase() && FORMATTING_BY_CODE.get(key)) || key;
  return key === "italics" ? "italic" : key === "underline" ? "underlined" : key;
}

function eventField(key: string): "click" | "hover" | undefined {
  return key === "clickEvent" || CLICK_KEYS.has(key)
    ? "click"
    : key === "hoverEvent" || HOVER_KEYS.has(key)
      ? "hover"
      : undefined;
}

/** What a named close closes: a field, or the colour with an RGB value. */
export function closedBy(item: SpongeItem, values: Values): StyleField | number {
  const key = canonical(item.key);
  const color = colorOrGrey(key);
  if (color) return rgbOf(color);
  if (isDecoration(key) || key === "color" || key === "font" || key === "insertion") return key;
  return eventField(key) ?? values.fail(`${show(item.key)} cannot be closed`, item);
}

/** Reads a value where text is wanted. */
export type ReadText = (value: SpongeValue) => Component;

function readClick(action: SimpleClickAction, item: SpongeItem, values: Values): ClickEvent {
  if (action === "open_url") return { action, value: values.checked(item, "an http or https link", isWebUrl) };
  return {
    action,
    value: action === "change_page" ? `${+values.checked(item, "a page from 1 up", isOrdinal)}` : values.string(item),
  };
}

function readHover(action: string, item: SpongeItem, values: Values, text: ReadText): HoverEvent {
  if (action === "show_text") return { action, text: text(values.required(item)) };
  if (action === "show_item") {
    const { id, count } =
      item.value?.kind === "compound" ? values.fields(item, ["id"], ["count"]) : { id: item, count: undefined };
    return { action, id: values.string(id), count: count ? +values.checked(count, "a count from 1 up", isOrdinal) : 1 };
  }
  const { type, id, name } = values.fields(item, ["type", "id"], ["name"]);
  const uuid = values.checked(id, "a UUID", isUuid).toLowerCase();
  return { action: "show_entity", id: values.string(type), uuid, ...(name && { name: text(values.required(name)) }) };
}

/** The action of an event, and the item that holds its value, in either spelling. */
function actionOf<Action extends string>(
  item: SpongeItem,
  keys: ReadonlyMap<string, Action>,
  values: Values,
): [Action, SpongeItem] {
  const direct = keys.get(item.key);
  if (direct) return [direct, item];
  const { action, value } = values.fields(item, ["action", "value"]);
  const actions: string[] = [...keys.values()];
  return [values.checked(action, `one of ${actions.join(", ")}`, (name) => actions.includes(name)) as Action, value];
}

function setStyle(style: Mutable<Style>, item: SpongeItem, values: Values, text: ReadText): void {
  const key = canonical(item.key);
  const color = item.value ? undefined : colorOrGrey(key);
  if (color) style.color = color;
  else if (isDecoration(key))
    style[key] =
      !item.value || /^[t1]/.test(values.checked(item, "a boolean", (flag) => /^(?:true|false|[01]b?)$/.test(flag)));
  else if (key === "color")
    style.color = colorOrGrey(values.checked(item, "a colour", (name) => colorOrGrey(name) !== undefined));
  else if (key === "font" || key === "insertion") style[key] = values.string(item);
  else if (eventField(key) === "click") style.click = readClick(...actionOf(item, CLICK_KEYS, values), values);
  else if (eventField(key) === "hover") style.hover = readHover(...actionOf(item, HOVER_KEYS, values), values, text);
  else values.fail(`${show(item.key)} is not a ${item.value ? "key that takes a value" : "style name"}`, item);
}

function readContent(given: Map<string, SpongeItem>, values: Values, text: ReadText): Component {
  const first = given.values().next().value!;
  const kinds = [...given.keys()].filter(
    (key) => key !== "with" && key !== "extra" && (key !== "scoreObjective" || !given.has("scoreName")),
  );
  if (kinds.length !== 1)
    values.fail(
      kinds.length > 1 ? `${kinds.join(" and ")} cannot stand together` : `${first.key} needs content beside it`,
      first,
    );
  const kind = kinds[0]!;
  const item = given.get(kind)!;
  const list = (key: string): Component[] => {
    const value = given.has(key) ? values.required(given.get(key)!) : undefined;
    return !value ? [] : value.kind === "list" ? value.values.map(text) : values.fail(`${key} takes a list`, value);
  };
  if (given.has("with") && kind !== "translate") values.fail("with stands only beside translate", given.get("with")!);
  const base = { ...BARE, children: list("extra") };
  if (kind === "text") return textOf(values.string(item), base.style, base.children);
  if (kind === "keybind") return { type: "keybind", key: values.string(item), ...base };
  if (kind === "selector") return { type: "selector", pattern: values.string(item), ...base };
  if (kind === "translate") return { type: "translatable", key: values.string(item), args: list("with"), ...base };
  const { name, objective } =
    kind === "score"
      ? values.fields(item, ["name", "objective"])
      : { name: given.get("scoreName"), objective: given.get("scoreObjective") };
  if (!name || !objective) values.fail("a score needs both scoreName and scoreObjective", item);
  return { type: "score", name: values.string(name), objective: values.string(objective), ...base };
}

/** What items without closes set, and the content among them if there is any. */
export function readItems(
  items: readonly SpongeItem[],
  values: Values,
  text: ReadText,
): { style: Style; content?: Component } {
  const style: Mutable<Style> = {};
  let given: Map<string, SpongeItem> | undefined;
  for (const item of items) {
    if (item.closes) values.fail("a compound cannot close anything", item);
    if (CONTENT_KEYS.has(item.key)) (given ??= new Map()).set(item.key, item);
    else setStyle(style, item, values, text);
  }
  return { style, content: given && readContent(given, values, text) };
}
