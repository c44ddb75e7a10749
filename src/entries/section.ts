/**
 * The `section` format alone, for a small bundle.
 *
 * @module inksac/section
 */
import { escapeWith, write } from "../core/call.js";
import type { BaseOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import { escapeSection } from "../dialects/legacy/escape.js";
import type { LegacyReadOptions } from "../dialects/legacy/options.js";
import { codesOnly } from "../dialects/legacy/codes-only.js";
import type { Component } from "../model/component.js";
import { writeSection, type LegacyWriteOptions } from "../serializers/legacy.js";

export type { BaseOptions, Diagnostic } from "../core/options.js";
export type { LegacyReadOptions } from "../dialects/legacy/options.js";
export type { Component } from "../model/component.js";
export { section as format } from "../dialects/legacy/format.js";
export { InksacError } from "../model/error.js";
export type { LegacyWriteOptions } from "../serializers/legacy.js";

const reader = codesOnly("§");

/** Reads `section`. */
export function parse(input: string, options: LegacyReadOptions = {}): Component {
  return readFilled(reader, input, options);
}

/** Writes `section`. */
export function serialize(component: Component, options: LegacyWriteOptions = {}): string {
  return write(writeSection, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapeSection, text, options);
}
