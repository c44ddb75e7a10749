/**
 * The `html` format alone, for a small bundle.
 *
 * @module inksac/html
 */
import { write } from "../core/checking-call.js";
import type { Component } from "../model/component.js";
import { writeHtml, type HtmlWriteOptions } from "../serializers/html.js";

/** Writes `html`. */
export function serialize(component: Component, options: HtmlWriteOptions = {}): string {
  return write(writeHtml, component, options);
}
