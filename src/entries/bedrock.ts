/**
 * The `bedrock` format alone, for a small bundle.
 *
 * @module inksac/bedrock
 */
import { write } from "../core/call.js";
import type { WriteOptions } from "../core/options.js";
import type { Component } from "../model/component.js";
import { writeBedrock } from "../serializers/bedrock.js";

export type { Diagnostic, WriteOptions } from "../core/options.js";
export type { Component } from "../model/component.js";
export { InksacError } from "../model/error.js";

/** Writes `bedrock`. */
export function serialize(component: Component, options: WriteOptions = {}): string {
  return write(writeBedrock, component, options);
}
