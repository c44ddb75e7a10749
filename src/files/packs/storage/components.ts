// Tells a text component from a pack's other data, which may well have a key such as `text` or `player`.
import type { DataNode } from "../../../../grammars/data.js";
import { DECORATIONS } from "../../../model/style.js";
import { MACRO_KEY } from "../commands/macros.js";
import { stringAt, valueAt } from "../syntax.js";
import { EVENT_KEYS } from "../text/both-spellings.js";

export const CONTENT_KEYS = ["text", "translate", "score", "selector", "keybind", "nbt", "sprite", "player"];

const NBT_SOURCES = ["storage", "entity", "block"];

const STYLE_KEYS = [...DECORATIONS, ...EVENT_KEYS, "color", "font", "shadow_color", "insertion"];

const OTHER_KEYS = [
  ...["type", "extra", "with", "fallback", "separator"],
  ...["source", ...NBT_SOURCES, "interpret", "plain", "object", "atlas", "hat"],
];

export const COMPONENT_KEYS: ReadonlySet<string> = new Set([...CONTENT_KEYS, ...STYLE_KEYS, ...OTHER_KEYS]);

/** A string, a compound that has content and only a component's keys, or a list of those. */
export function isComponent(node: DataNode): boolean {
  if (node.type === "list") return node.value.length > 0 && node.value.every(isComponent);
  if (node.type !== "compound") return node.type === "string";
  return hasOnlyComponentKeys(node) && CONTENT_KEYS.some((key) => hasContent(node, key));
}

/** A record may have the key of a component's content with another kind of value, as `{score:5}` does. */
function hasContent(node: DataNode, key: string): boolean {
  const value = valueAt(node, key);
  if (key === "score") return value?.type === "compound" || value?.type === "string";
  if (key === "nbt") return value?.type === "string" && NBT_SOURCES.some((source) => valueAt(node, source));
  if (key === "text") return value !== undefined && value.type !== "compound" && value.type !== "list";
  return value !== undefined;
}

/** A compound that has only a component's keys. It may lack content, as a filter or a style to merge does. */
export const hasOnlyComponentKeys = (node: DataNode): boolean =>
  node.type === "compound" && node.value.every(([key]) => COMPONENT_KEYS.has(key) || key === MACRO_KEY);

/** A component, or a style for one. */
export const mayBeComponent = (node: DataNode): boolean => hasOnlyComponentKeys(node) || hasWords(node);

/** A string under `text` or `translate` outweighs keys that no component has. */
export const hasWords = (node: DataNode): boolean =>
  stringAt(node, "text") !== undefined || stringAt(node, "translate") !== undefined;

/** A component that is unlikely to be anything else, since it has a style or children. */
export function isStyledComponent(node: DataNode): boolean {
  if (!isComponent(node)) return false;
  if (node.type === "list") return node.value.some(isStyledComponent);
  return [...STYLE_KEYS, "extra", "with"].some((key) => valueAt(node, key));
}

/** A component that shows the data at a path. */
export const isNbtComponent = (node: DataNode): boolean =>
  stringAt(node, "nbt") !== undefined &&
  NBT_SOURCES.some((key) => stringAt(node, key) !== undefined) &&
  isComponent(node);
