import type { ReadOptions } from "../../core/options.js";
import type { TagReadOptions } from "../tag-options.js";

/** The options of the `ampersand` and `section` readers. */
export interface LegacyReadOptions extends ReadOptions {
  /** Also reads the hex spellings of some plugins: `{#12ab34}`, `<#12ab34>` and `&X&1&2&a&b&3&4`. */
  readonly pluginHex?: boolean;
  /**
   * Also reads the colours and gradients of IridiumColorAPI, CMILib, TAB, RoseGarden and TabooLib, such as
   * `<GRADIENT:00AAFF>Sky</GRADIENT:0000FF>`. It includes `pluginHex`.
   */
  readonly pluginColors?: boolean;
  /** Hides a `§` that starts no code, with the character after it, and applies any other `§` code, as the client does. */
  readonly sectionCodes?: boolean;
  /** Leaves links whole: in `https://example.org/?p=1&lang=de` the `&l` is no code. */
  readonly keepLinks?: boolean;
  /** Reads `&` and `§` alike, as a server that translates `&` codes ends up doing. */
  readonly bothMarkers?: boolean;
}

/** The options of `ampersand` and `section` in the main entry, which can call on MiniMessage. */
export interface MixedReadOptions extends LegacyReadOptions, TagReadOptions {
  /** Also reads MiniMessage tags: `<green>Paid &e5` is green, then yellow. */
  readonly mixed?: boolean;
}
