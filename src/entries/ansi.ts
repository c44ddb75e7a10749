/**
 * The `ansi` format alone, for a small bundle.
 *
 * @module inksac/ansi
 */
import { write } from "../core/call.js";
import type { ReadOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import type { Component } from "../model/component.js";
import { readAnsi } from "../serializers/ansi/read.js";
import { writeAnsi, type AnsiWriteOptions } from "../serializers/ansi/write.js";

export type { Diagnostic, ReadOptions } from "../core/options.js";
export type { Component } from "../model/component.js";
export type { AnsiWriteOptions } from "../serializers/ansi/write.js";
export { ansi as format } from "../serializers/formats.js";
export { InksacError } from "../model/error.js";

/** Reads `ansi`. */
export function parse(input: string, options: ReadOptions = {}): Component {
  return readFilled({ read: readAnsi }, input, options);
}

/** Writes `ansi`. */
export function serialize(component: Component, options: AnsiWriteOptions = {}): string {
  return write(writeAnsi, component, options);
}
