/**
 * The `html` format alone, for a small bundle.
 *
 * @module inksac/html
 */
import { write } from "../core/call.js";
import type { Component } from "../model/component.js";
import type { HtmlWriteOptions } from "../serializers/html/options.js";
import { writeHtml } from "../serializers/html/write.js";

export type { Diagnostic } from "../core/options.js";
export type { Component } from "../model/component.js";
export type { HtmlWriteOptions } from "../serializers/html/options.js";
export { toHast, type HastElement, type HastRoot, type HastText } from "../serializers/html/hast.js";
export { toRuns, type TextRun } from "../serializers/to-runs.js";
export { html as format } from "../serializers/formats.js";
export { InksacError } from "../model/error.js";

/** Writes `html`. */
export function serialize(component: Component, options: HtmlWriteOptions = {}): string {
  return write(writeHtml, component, options);
}
