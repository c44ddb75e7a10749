// What a format offers to an editor's completion.
import type { Color } from "../model/color.js";

/** In an entry's markup, it stands for the hex colours of the file. */
export const ANY_HEX_COLOR = "#rrggbb";

/** A piece of markup that can be typed. */
export interface CatalogueEntry {
  /**
   * It goes as far as the next choice, as `<red>`, `<click:` and `run_command:` do. With `#rrggbb` in it, it is offered
   * once for each hex colour that the file uses.
   */
  readonly markup: string;
  /** A few words on what it does. */
  readonly detail?: string;
  /** The colour that it sets. */
  readonly color?: Color;
  /**
   * For an argument: what must stand right before it, such as `/<click:/`. It is looked for in the last 1,000
   * characters. An entry without it is offered in any text, once its first character is typed.
   */
  readonly after?: RegExp;
}

/** The markup of a format, for completion. */
export interface Catalogue {
  /** The likeliest first. */
  readonly entries: readonly CatalogueEntry[];
  /** The ways to close a tag of this name, the best first. It is asked for each tag that the notes show to be open. */
  closers?(name: string): readonly string[];
}
