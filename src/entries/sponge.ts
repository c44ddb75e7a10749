/**
 * The `sponge` format alone, for a small bundle.
 *
 * @module inksac/sponge
 */
import { escapeWith, read, write } from "../core/call.js";
import type { BaseOptions, MarkupWriteOptions, ReadOptions } from "../core/options.js";
import { escapeSponge } from "../dialects/sponge/escape.js";
import { readSponge } from "../dialects/sponge/read.js";
import { writeSponge } from "../dialects/sponge/write.js";
import type { Component } from "../model/component.js";

export type { BaseOptions, Diagnostic, MarkupWriteOptions, ReadOptions } from "../core/options.js";
export type { Component } from "../model/component.js";
export { sponge as format } from "../dialects/sponge/format.js";
export { InksacError } from "../model/error.js";

/** Reads `sponge`. */
export function parse(input: string, options: ReadOptions = {}): Component {
  return read(readSponge, input, options);
}

/** Writes `sponge`. */
export function serialize(component: Component, options: MarkupWriteOptions = {}): string {
  return write(writeSponge, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapeSponge, text, options);
}
