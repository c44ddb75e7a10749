/**
 * The `allay` format alone, for a small bundle.
 *
 * @module inksac/allay
 */
import { escapeWith, write } from "../core/call.js";
import type { BaseOptions, WriteOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import { escapeAllay } from "../dialects/allay/escape.js";
import type { AllayReadOptions } from "../dialects/allay/options.js";
import { allayReader } from "../dialects/allay/read.js";
import { writeAllay } from "../dialects/allay/write.js";
import type { Component } from "../model/component.js";

export type { BaseOptions, Diagnostic, WriteOptions } from "../core/options.js";
export type { AllayReadOptions } from "../dialects/allay/options.js";
export type { Component } from "../model/component.js";
export { allay as format } from "../dialects/allay/format.js";
export { InksacError } from "../model/error.js";

/** Reads `allay`. */
export function parse(input: string, options: AllayReadOptions = {}): Component {
  return readFilled(allayReader, input, options);
}

/** Writes `allay`. */
export function serialize(component: Component, options: WriteOptions = {}): string {
  return write(writeAllay, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapeAllay, text, options);
}
