import type { Component } from "../../model/component.js";
import type { Style, StyleField } from "../../model/style.js";
import type { Palette } from "../painting/palette.js";
import type { TagGroup } from "../tag-options.js";
import type { Arguments } from "./arguments.js";

export type Effect =
  | { readonly kind: "style"; readonly value: Style }
  | { readonly kind: "paint"; readonly value: Palette }
  | { readonly kind: "content"; readonly value: Component }
  /** Undoes what the tags inside it set. */
  | { readonly kind: "clear"; readonly value: readonly StyleField[] }
  /** Disables the tags inside it that are only a colour's name. */
  | { readonly kind: "uncolor"; readonly value?: undefined }
  /** A shadow in each run's own colour, darkened by this factor. */
  | { readonly kind: "shade"; readonly value: number };

export interface Tag {
  readonly group: TagGroup;
  /** It inserts a component, and opens nothing. */
  readonly isContent?: boolean;
  /** Undefined for a bad argument, with which a style tag has no effect and a content tag is text. */
  read(args: Arguments): Effect | undefined;
}

export const styleEffect = (value: Style): Effect => ({ kind: "style", value });

/** From a table whose keys are names with spaces between. */
export const byName = (table: Record<string, Tag>): [string, Tag][] =>
  Object.entries(table).flatMap(([names, tag]) => names.split(" ").map((name): [string, Tag] => [name, tag]));
