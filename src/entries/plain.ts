/**
 * The `plain` format alone, for a small bundle.
 *
 * @module inksac/plain
 */
import { escapeWith, write } from "../core/call.js";
import type { BaseOptions, ReadOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import type { Component } from "../model/component.js";
import { escapePlain, readPlain, writePlain } from "../serializers/plain.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";

export type { BaseOptions, Diagnostic, ReadOptions } from "../core/options.js";
export type { Component } from "../model/component.js";
export { plain as format } from "../serializers/formats.js";
export { InksacError } from "../model/error.js";
export type { ResolvingWriteOptions } from "../translation/resolvers.js";

/** Reads `plain`. */
export function parse(input: string, options: ReadOptions = {}): Component {
  return readFilled({ read: readPlain }, input, options);
}

/** Writes `plain`. */
export function serialize(component: Component, options: ResolvingWriteOptions = {}): string {
  return write(writePlain, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapePlain, text, options);
}
