import { InksacError, show } from "../model/error.js";

/** JSON has no symbols, so no data can pass for markup. The package's ES and CommonJS copies share this one. */
const BRAND: unique symbol = Symbol.for("inksac.markup");

/** Source text that is read as markup where it is put in. `markup` makes one. */
export interface Markup {
  readonly [BRAND]: true;
  readonly source: string;
}

/**
 * A value that becomes part of the message before that is read, so a style that it leaves open runs on. Use it only
 * for text that you trust, such as a config's prefix.
 *
 * @example
 * ```ts
 * import { convert, markup } from "inksac";
 *
 * const placeholders = { prefix: markup("<gold>[Shop] <gray>") };
 * convert("<prefix>Sold", { from: "minimessage", to: "ampersand", placeholders }); // => "&6[Shop] &7Sold"
 * ```
 */
export function markup(source: string): Markup {
  if (typeof source !== "string") throw new InksacError("input/invalid", `markup takes a string, not ${show(source)}`);
  return Object.freeze({ [BRAND]: true as const, source });
}

export const isMarkupValue = (value: unknown): value is Markup =>
  typeof value === "object" && value !== null && BRAND in value;

export function hasMarkupValue(values: Readonly<Record<string, unknown>>): boolean {
  for (const name in values) if (isMarkupValue(values[name])) return true;
  return false;
}
