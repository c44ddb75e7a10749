import type { Component } from "./component.js";
import { isWebUrl } from "./ids.js";
import type { NbtCompound, NbtTag } from "./nbt.js";

/** The click actions whose value is one string. */
export type SimpleClickAction =
  "open_url" | "open_file" | "run_command" | "suggest_command" | "change_page" | "copy_to_clipboard";

/** What a click does. A page number is held as text, as releases before 1.21.5 hold it. */
export type ClickEvent =
  | { readonly action: SimpleClickAction; readonly value: string }
  | { readonly action: "show_dialog"; readonly dialog: string | NbtCompound }
  | { readonly action: "custom"; readonly id: string; readonly payload?: NbtTag };

/** An item's tooltip. */
export interface ItemHover {
  readonly action: "show_item";
  readonly id: string;
  readonly count: number;
  /** Data components, from 1.20.5. Names and lore in them have the shape of 1.21.5. */
  readonly components?: NbtCompound;
  /** Item data as SNBT, up to 1.20.4. */
  readonly tag?: string;
  /** The damage value, up to 1.12. */
  readonly damage?: number;
}

/** An entity's tooltip. */
export interface EntityHover {
  readonly action: "show_entity";
  /** The entity's type. */
  readonly id: string;
  /** With hyphens. */
  readonly uuid: string;
  readonly name?: Component;
}

/** What hovering shows. */
export type HoverEvent =
  | { readonly action: "show_text"; readonly text: Component }
  | ItemHover
  | EntityHover
  | { readonly action: "show_achievement"; readonly id: string };

/** The field that holds each action's value from 1.21.5. */
export const CLICK_FIELDS: Readonly<Record<SimpleClickAction, string>> = {
  open_url: "url",
  open_file: "path",
  run_command: "command",
  suggest_command: "command",
  change_page: "page",
  copy_to_clipboard: "value",
};

export const isSimpleClickAction = (action: string): action is SimpleClickAction => Object.hasOwn(CLICK_FIELDS, action);

/** A page or a count: a whole number from 1 up that fits an int. */
export const isOrdinal = (text: string): boolean => /^\d+$/.test(text) && +text >= 1 && +text < 2 ** 31;

/** Whether a link is a web address, or a page is a plain number. Dialects that check these read no other back as it was. */
export function isCanonicalClick({ action, value }: { action: SimpleClickAction; value: string }): boolean {
  if (action === "open_url") return isWebUrl(value);
  if (action === "change_page") return isOrdinal(value) && !value.startsWith("0");
  return true;
}

/** The component inside a hover: its text, or an entity's name. */
export function hoverTextOf(hover: HoverEvent | undefined): Component | undefined {
  if (hover?.action === "show_text") return hover.text;
  if (hover?.action === "show_entity") return hover.name;
  return undefined;
}

/** The NBT that a click carries, if any. */
export function clickData(click: ClickEvent): NbtTag | undefined {
  if (click.action === "custom") return click.payload;
  if ("dialog" in click && typeof click.dialog === "object") return click.dialog;
  return undefined;
}
