/**
 * The `ansi` format alone, for a small bundle.
 *
 * @module inksac/ansi
 */
import { write } from "../core/call.js";
import type { Component } from "../model/component.js";
import { writeAnsi, type AnsiWriteOptions } from "../serializers/ansi.js";

export type { Diagnostic } from "../core/options.js";
export type { Component } from "../model/component.js";
export type { AnsiWriteOptions } from "../serializers/ansi.js";
export { InksacError } from "../model/error.js";

/** Writes `ansi`. */
export function serialize(component: Component, options: AnsiWriteOptions = {}): string {
  return write(writeAnsi, component, options);
}
