/**
 * The `nbt` format alone, for a small bundle.
 *
 * @module inksac/nbt
 */
import { write } from "../core/call.js";
import { readFilled } from "../core/template.js";
import type { Component } from "../model/component.js";
import type { GameReadOptions } from "../serializers/game/options.js";
import { readNbt } from "../serializers/nbt/read.js";
import { writeNbt, type NbtWriteOptions } from "../serializers/nbt/write.js";

export type { Diagnostic } from "../core/options.js";
export type { Component } from "../model/component.js";
export type { GameReadOptions } from "../serializers/game/options.js";
export type { NbtWriteOptions } from "../serializers/nbt/write.js";
export { nbt as format } from "../serializers/formats.js";
export { InksacError } from "../model/error.js";

/** Reads `nbt`. */
export function parse(input: string | number | boolean | object, options: GameReadOptions = {}): Component {
  return readFilled({ read: readNbt, readsData: true }, input, options);
}

/** Writes `nbt`. */
export function serialize(component: Component, options: NbtWriteOptions = {}): Uint8Array {
  return write(writeNbt, component, options);
}
