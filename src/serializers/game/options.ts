import type { ReadOptions } from "../../core/options.js";

/** The options of the `json`, `snbt` and `nbt` readers. */
export interface GameReadOptions extends ReadOptions {
  /** Turns the `§` codes inside text into style, as the client does when it draws. */
  readonly sectionCodes?: boolean;
  /** With `sectionCodes`, also reads the hex colours `§x§r§r§g§g§b§b` and `§#rrggbb`, which the client does not know. */
  readonly pluginColors?: boolean;
}
