/**
 * Text that fits: widths in the game's pixels, wrapping, centring and book pages.
 *
 * @module inksac/layout
 */
export type { Diagnostic } from "../core/options.js";
export type { GlyphWidths } from "../layout/fonts.js";
export { center, measure, paginate, wrap } from "../layout/layout.js";
export type { LayoutOptions, Surface } from "../layout/options.js";
export type { Component } from "../model/component.js";
export { InksacError } from "../model/error.js";
