import type { ResolvingWriteOptions } from "../../translation/resolvers.js";

/** The options of the `html` writer and of `toHast`. */
export interface HtmlWriteOptions extends ResolvingWriteOptions {
  /**
   * `classes` writes `mc-red`, `mc-bold` and so on, for `inksac/style.css`; hex colours and shadows stay inline.
   * Default: `inline`.
   */
  readonly styling?: "inline" | "classes";
  /**
   * How a hover is shown: as plain text in a `title`, or `styled` as in the game, which needs `inksac/style.css`.
   * Default: `title`.
   */
  readonly tooltips?: "title" | "styled";
}
