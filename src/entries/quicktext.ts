/**
 * The `quicktext` format alone, for a small bundle.
 *
 * @module inksac/quicktext
 */
import { escapeWith, write } from "../core/call.js";
import type { BaseOptions, MarkupWriteOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import { quickTextReader } from "../dialects/quicktext/read.js";
import { escapeQuickText, writeQuickText } from "../dialects/quicktext/write.js";
import type { TagReadOptions } from "../dialects/tag-options.js";
import type { Component } from "../model/component.js";

export type { BaseOptions, Diagnostic, MarkupWriteOptions } from "../core/options.js";
export type { TagReadOptions } from "../dialects/tag-options.js";
export type { Component } from "../model/component.js";
export { quicktext as format } from "../dialects/quicktext/format.js";
export { InksacError } from "../model/error.js";

/** Reads `quicktext`. */
export function parse(input: string, options: TagReadOptions = {}): Component {
  return readFilled(quickTextReader, input, options);
}

/** Writes `quicktext`. */
export function serialize(component: Component, options: MarkupWriteOptions = {}): string {
  return write(writeQuickText, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapeQuickText, text, options);
}
