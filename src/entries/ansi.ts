/**
 * The `ansi` format alone, for a small bundle.
 *
 * @module inksac/ansi
 */
import { write } from "../core/checking-call.js";
import type { Component } from "../model/component.js";
import { writeAnsi, type AnsiWriteOptions } from "../serializers/ansi.js";

/** Writes `ansi`. */
export function serialize(component: Component, options: AnsiWriteOptions = {}): string {
  return write(writeAnsi, component, options);
}
