import type { ReadOptions } from "../../core/options.js";

/** The options of the `json`, `snbt` and `nbt` readers. */
export interface GameReadOptions extends ReadOptions {
  /** Turns the `§` codes inside text into style, as the client does when it draws. */
  readonly sectionCodes?: boolean;
}
