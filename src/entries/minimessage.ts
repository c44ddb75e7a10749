/**
 * The `minimessage` format alone, for a small bundle.
 *
 * @module inksac/minimessage
 */
import { escapeWith, read, write } from "../core/call.js";
import type { BaseOptions } from "../core/options.js";
import { escapeMiniMessage } from "../dialects/minimessage/escape.js";
import { readMiniMessage } from "../dialects/minimessage/read.js";
import { writeMiniMessage, type MiniMessageWriteOptions } from "../dialects/minimessage/write.js";
import type { TagReadOptions } from "../dialects/tag-options.js";
import type { Component } from "../model/component.js";

export type { BaseOptions, Diagnostic } from "../core/options.js";
export { markup, type Markup } from "../core/markup.js";
export { loadMiniMessageLanguage, type MiniMessageLanguageOptions } from "../dialects/minimessage/language.js";
export type { MiniMessageWriteOptions } from "../dialects/minimessage/write.js";
export type { TagReadOptions } from "../dialects/tag-options.js";
export type { Component } from "../model/component.js";
export { minimessage as format } from "../dialects/minimessage/format.js";
export { InksacError } from "../model/error.js";

/** Reads `minimessage`. */
export function parse(input: string, options: TagReadOptions = {}): Component {
  return read(readMiniMessage, input, options);
}

/** Writes `minimessage`. */
export function serialize(component: Component, options: MiniMessageWriteOptions = {}): string {
  return write(writeMiniMessage, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapeMiniMessage, text, options);
}
