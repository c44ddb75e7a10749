/**
 * The `snbt` format alone, for a small bundle.
 *
 * @module inksac/snbt
 */
import { write } from "../core/call.js";
import type { WriteOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import type { Component } from "../model/component.js";
import type { GameReadOptions } from "../serializers/game/options.js";
import { readSnbt } from "../serializers/snbt/read.js";
import { writeSnbt } from "../serializers/snbt/write.js";

export type { Diagnostic, WriteOptions } from "../core/options.js";
export type { Component } from "../model/component.js";
export type { GameReadOptions } from "../serializers/game/options.js";
export { snbt as format } from "../serializers/formats.js";
export { InksacError } from "../model/error.js";

/** Reads `snbt`. */
export function parse(input: string | number | boolean | object, options: GameReadOptions = {}): Component {
  return readFilled({ read: readSnbt, readsData: true }, input, options);
}

/** Writes `snbt`. */
export function serialize(component: Component, options: WriteOptions = {}): string {
  return write(writeSnbt, component, options);
}
