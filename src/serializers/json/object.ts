import { write } from "../../core/call.js";
import type { Call } from "../../core/context.js";
import type { WriteOptions } from "../../core/options.js";
import type { Component } from "../../model/component.js";
import { writeJson } from "./write.js";

/** What `JSON.parse` can give, except `null`. */
export type JsonValue = string | number | boolean | JsonValue[] | { [key: string]: JsonValue };

/** Strings and fractions are matched too, so that the digits inside them are skipped. */
const WHOLE_NUMBERS = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d+)(?![\d.E])|[\d.E-]+/g;

function reportRoundedLongs(json: string, call: Call): void {
  // A number of up to 15 digits is always exact.
  if (!/\d{16}/.test(json)) return;
  for (const [, digits] of json.matchAll(WHOLE_NUMBERS)) {
    if (digits && !Number.isSafeInteger(Number(digits)))
      call.lose("nbt-type", `${digits} is rounded: it is too large for a JavaScript number`);
  }
}

function writeObject(component: Component, options: WriteOptions, call: Call): Record<string, JsonValue> {
  const json = writeJson(component, options, call);
  reportRoundedLongs(json, call);
  const value = JSON.parse(json) as string | Record<string, JsonValue>;
  return typeof value === "string" ? { text: value } : value;
}

/**
 * The `json` format as a plain object, for protocol libraries. The root is never a bare string, which the next
 * reader would take for JSON text.
 *
 * @example
 * ```ts
 * import { parse, toJsonObject } from "inksac";
 *
 * toJsonObject(parse("&cHi", "ampersand"), { version: "1.8.9" }); // => { text: "Hi", color: "red" }
 * ```
 */
export function toJsonObject(component: Component, options: WriteOptions = {}): Record<string, JsonValue> {
  return write(writeObject, component, options);
}
