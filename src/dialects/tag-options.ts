// What MiniMessage and Scroll share: tags can be added and restricted.
import type { TagNode } from "../../grammars/tags.js";
import { checkObject, invalidOption, type Call } from "../core/context.js";
import type { ReadOptions } from "../core/options.js";
import { placeholderValue } from "../core/values.js";
import { looksLikeComponent, textOf, type Component } from "../model/component.js";
import type { Style } from "../model/style.js";

/** A family of built-in tags, with all their aliases and closing forms. */
export type TagGroup =
  | "color"
  | "decoration"
  | "reset"
  | "font"
  | "shadow"
  | "insertion"
  | "click"
  | "hover"
  | "gradient"
  | "rainbow"
  | "pride"
  | "transition"
  | "newline"
  | "keybind"
  | "translatable"
  | "selector"
  | "score"
  | "nbt"
  | "sprite"
  | "head";

/** From a tag's arguments to a style for what follows, a component to insert, or undefined if they are wrong. */
export type CustomTag = (args: readonly string[]) => Style | Component | undefined;

/** The options of the MiniMessage and Scroll readers. */
export interface TagReadOptions extends ReadOptions {
  /** Tags of your own, by name (in lower case for MiniMessage). They win over built-in ones. */
  readonly customTags?: Readonly<Record<string, CustomTag>>;
  /** The only built-in tags that work, in hover text too. Any other shows as text. */
  readonly allowedTags?: readonly TagGroup[];
}

export function checkTagOptions({ customTags, allowedTags }: TagReadOptions): void {
  if (customTags !== undefined) checkObject("customTags", customTags);
  if (allowedTags !== undefined && !Array.isArray(allowedTags)) invalidOption("allowedTags", allowedTags, "a list");
}

export const hasCustomTag = ({ customTags }: TagReadOptions, name: string): boolean =>
  customTags !== undefined && Object.hasOwn(customTags, name);

export const argumentValues = ({ args }: TagNode): string[] => args.map(({ value }) => value);

export function runCustomTag(options: TagReadOptions, name: string, node: TagNode, call: Call): ReturnType<CustomTag> {
  const tag = options.customTags![name];
  if (typeof tag !== "function") invalidOption(`customTags.${name}`, tag, "a function");
  const result = tag(argumentValues(node));
  if (looksLikeComponent(result)) placeholderValue(name, result, call);
  else if (result !== undefined) call.admit(textOf("", result));
  return result;
}
