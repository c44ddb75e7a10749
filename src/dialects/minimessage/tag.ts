import type { Call } from "../../core/context.js";
import type { Component } from "../../model/component.js";
import type { Style } from "../../model/style.js";
import type { Palette } from "../painting/palette.js";
import type { TagGroup } from "../tag-options.js";
import type { Fragment } from "./fragment.js";

/** What a valid tag does. A leaf is never open, so it has no closing tag. */
export type Effect =
  | { readonly kind: "style"; readonly value: Style }
  | { readonly kind: "paint"; readonly value: Palette }
  | { readonly kind: "content" | "leaf"; readonly value: Component }
  | { readonly kind: "fragment"; readonly value: Fragment }
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "reset"; readonly value: undefined };

/** What the reading half of a tag is given. */
export interface TagReader {
  readonly call: Call;
  /** Reads an argument as a message of its own. Undefined if strict mode refuses it. */
  markup(index: number): Component | undefined;
}

export interface Tag {
  readonly group: TagGroup;
  readonly names: readonly string[];
  /** The effect, or why the tag is invalid. `name` is in lower case, or in upper case if it is hex. */
  read(args: readonly string[], name: string, reader: TagReader): Effect | string;
}

/** What the writing half of a tag is given. */
export interface TagWriter {
  readonly call: Call;
  markup(component: Component): string;
}

/** A tag's name and arguments, not yet quoted. */
export type TagParts = readonly string[];

export const styleEffect = (value: Style): Effect => ({ kind: "style", value });

export const NO_ARGUMENTS = "it takes no arguments";
export const BAD_MARKUP = "strict mode refuses the markup in it";
