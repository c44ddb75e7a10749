// The parts of a key such as `shop.items[2].lore[0]`.
import { InksacError } from "../../../model/error.js";
import type { Value } from "../../syntaxes/value.js";

/** Rules look at no more of a name than its end. */
const LONGEST_NAME = 60;

/** `shop.items[2]`. A list's items have the same parent as the list. */
export const parentOf = (key: string): string => key.slice(0, Math.max(0, key.lastIndexOf(".")));

export const isListItem = (key: string): boolean => key.endsWith("]");

/** `lore`. */
export function nameOf(key: string): string {
  const name = key.slice(key.lastIndexOf(".") + 1).slice(-LONGEST_NAME);
  return isListItem(name) ? name.replace(/(?:\[\d+\])+$/, "") : name;
}

const USUAL_KEY_LENGTH = 1000;
const SPARE_KEY_LENGTH = 10_000_000;

/** Each value has its whole path, so a huge key above many values would take quadratic time and memory. */
export function checkKeyLengths(values: readonly Value[]): void {
  const length = values.reduce((sum, { key }) => sum + key.length, 0);
  if (length > SPARE_KEY_LENGTH + USUAL_KEY_LENGTH * values.length)
    throw new InksacError("limit/expansion", "the file has too many values under very long keys");
}
