/**
 * The `json` format alone, for a small bundle.
 *
 * @module inksac/json
 */
import { write } from "../core/call.js";
import { readFilled } from "../core/template.js";
import type { Component } from "../model/component.js";
import type { GameReadOptions } from "../serializers/game/options.js";
import { readJson } from "../serializers/json/read.js";
import { writeJson, type JsonWriteOptions } from "../serializers/json/write.js";

export type { Diagnostic } from "../core/options.js";
export type { Component } from "../model/component.js";
export type { GameReadOptions } from "../serializers/game/options.js";
export type { JsonWriteOptions } from "../serializers/json/write.js";
export { json as format } from "../serializers/formats.js";
export { InksacError } from "../model/error.js";

/** Reads `json`. */
export function parse(input: string | number | boolean | object, options: GameReadOptions = {}): Component {
  return readFilled({ read: readJson, readsData: true }, input, options);
}

/** Writes `json`. */
export function serialize(component: Component, options: JsonWriteOptions = {}): string {
  return write(writeJson, component, options);
}
