import type { ReadOptions } from "../core/options.js";
import type { Component } from "../model/component.js";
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

/** The options of the MiniMessage, QuickText and Scroll readers. */
export interface TagReadOptions extends ReadOptions {
  /** Tags of your own, by name (in lower case for MiniMessage). They win over built-in ones. */
  readonly customTags?: Readonly<Record<string, CustomTag>>;
  /** The only built-in tags that work, in hover text too. Any other shows as text. */
  readonly allowedTags?: readonly TagGroup[];
}
