/**
 * The `svg` format alone, for a small bundle.
 *
 * @module inksac/svg
 */
import { write } from "../core/call.js";
import type { SvgWriteOptions } from "../layout/picture/options.js";
import { writeSvg } from "../layout/picture/write.js";
import type { Component } from "../model/component.js";

export type { Diagnostic } from "../core/options.js";
export { svg as format } from "../layout/picture/format.js";
export type { FrameName, SvgWriteOptions } from "../layout/picture/options.js";
export type { Component } from "../model/component.js";
export { InksacError } from "../model/error.js";

/** Writes `svg`. */
export function serialize(component: Component, options: SvgWriteOptions = {}): string {
  return write(writeSvg, component, options);
}
