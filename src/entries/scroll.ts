/**
 * The `scroll` format alone, for a small bundle.
 *
 * @module inksac/scroll
 */
import { escapeWith, write } from "../core/call.js";
import type { BaseOptions, MarkupWriteOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import { scrollReader } from "../dialects/scroll/read.js";
import { escapeScroll, writeScroll } from "../dialects/scroll/write.js";
import type { TagReadOptions } from "../dialects/tag-options.js";
import type { Component } from "../model/component.js";

export type { BaseOptions, Diagnostic, MarkupWriteOptions } from "../core/options.js";
export type { TagReadOptions } from "../dialects/tag-options.js";
export type { Component } from "../model/component.js";
export { scroll as format } from "../dialects/scroll/format.js";
export { InksacError } from "../model/error.js";

/** Reads `scroll`. */
export function parse(input: string, options: TagReadOptions = {}): Component {
  return readFilled(scrollReader, input, options);
}

/** Writes `scroll`. */
export function serialize(component: Component, options: MarkupWriteOptions = {}): string {
  return write(writeScroll, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapeScroll, text, options);
}
