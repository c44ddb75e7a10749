/**
 * The `minedown` format alone, for a small bundle.
 *
 * @module inksac/minedown
 */
import { escapeWith, write } from "../core/call.js";
import type { BaseOptions, ReadOptions, WriteOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import { escapeMineDown } from "../dialects/minedown/escape.js";
import { mineDownReader } from "../dialects/minedown/read.js";
import { writeMineDown } from "../dialects/minedown/write.js";
import type { Component } from "../model/component.js";

export type { BaseOptions, Diagnostic, ReadOptions, WriteOptions } from "../core/options.js";
export type { Component } from "../model/component.js";
export { minedown as format } from "../dialects/minedown/format.js";
export { InksacError } from "../model/error.js";

/** Reads `minedown`. */
export function parse(input: string, options: ReadOptions = {}): Component {
  return readFilled(mineDownReader, input, options);
}

/** Writes `minedown`. */
export function serialize(component: Component, options: WriteOptions = {}): string {
  return write(writeMineDown, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapeMineDown, text, options);
}
