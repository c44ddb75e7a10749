/**
 * An instance with only the formats that you choose, for a small bundle.
 *
 * @module inksac/core
 */
import { givenFormats } from "../api/given-formats.js";
import { instanceOf, type Inksac, type InksacOptions } from "../api/instance.js";
import { checkObject } from "../core/context.js";
import { FormatTable } from "../core/format-table.js";

export type { Inksac, InksacOptions } from "../api/instance.js";
export type { Catalogue, CatalogueEntry } from "../core/catalogue.js";
export type { Format } from "../core/format.js";
export type { Diagnostic } from "../core/options.js";
export type { WrittenColor } from "../core/written-color.js";
export type { Component } from "../model/component.js";
export { InksacError } from "../model/error.js";

/**
 * An instance that has no format but those given. Each entry, such as `inksac/json`, exports its own as `format`.
 *
 * @example
 * ```ts
 * import { format as ampersand } from "inksac/ampersand";
 * import { createInksac } from "inksac/core";
 * import { format as json } from "inksac/json";
 *
 * const { convert } = createInksac({ formats: [ampersand, json] });
 * convert("&cHi", { from: "ampersand", to: "json" }); // => '{"text":"Hi","color":"red"}'
 * ```
 */
export function createInksac<Custom = string>(
  options: InksacOptions<Custom> & Required<Pick<InksacOptions<Custom>, "formats">>,
): Inksac<Custom> {
  checkObject("options", options);
  return instanceOf(new FormatTable(givenFormats(options.formats)), options.defaults);
}
