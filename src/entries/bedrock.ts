/**
 * The `bedrock` format alone, for a small bundle.
 *
 * @module inksac/bedrock
 */
import { write } from "../core/checking-call.js";
import type { WriteOptions } from "../core/options.js";
import type { Component } from "../model/component.js";
import { writeBedrock } from "../serializers/bedrock.js";

/** Writes `bedrock`. */
export function serialize(component: Component, options: WriteOptions = {}): string {
  return write(writeBedrock, component, options);
}
