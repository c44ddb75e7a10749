import { invalidOption } from "../../core/context.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import type { GlyphWidths } from "../fonts.js";

/** A place in the game that a picture can show its text in. `tooltip` is an item's: its name, and then its lore. */
export type FrameName = "chat" | "server-list" | "tooltip" | "book" | "sign" | "hanging-sign";

/** The options of the `svg` writer. */
export interface SvgWriteOptions extends ResolvingWriteOptions {
  /** Draws the text in this place, wrapped and cut as it is there. Default: the text alone, with no background. */
  readonly frame?: FrameName;
  /** Wraps at so many of the game's pixels, in place of the frame's own width. */
  readonly width?: number;
  /** The picture's pixels for each of the game's. Default: 2. */
  readonly scale?: number;
  /** A resource pack's own glyphs. */
  readonly widths?: GlyphWidths;
}

/** An option's value, which must be a number above 0 if it is given. */
export function checkPositive(name: string, value: number | undefined): number | undefined {
  if (value === undefined || (Number.isFinite(value) && value > 0)) return value;
  return invalidOption(name, value, "a number above 0");
}
