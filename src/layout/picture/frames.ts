// How each place in the game lays out its text. All lengths are in the game's pixels.
import { choice } from "../../core/context.js";
import { NO_STYLE, type Style } from "../../model/style.js";
import type { Surface } from "../options.js";
import {
  bookBackdrop,
  CHAIN_LENGTH,
  chatBackdrop,
  hangingSignBackdrop,
  serverListBackdrop,
  signBackdrop,
  tooltipBackdrop,
  type Backdrop,
} from "./backdrops.js";
import type { FrameName } from "./options.js";

export interface Frame {
  /** The surface whose width and number of lines the frame has. Without one, the frame grows with its text. */
  readonly surface?: Surface;
  readonly backdrop?: Backdrop;
  readonly padding: { readonly top: number; readonly right: number; readonly bottom: number; readonly left: number };
  readonly lineHeight: number;
  /** What the text inherits. */
  readonly style: Style;
  /** Set if the text is an item's. Its name, up to the first line feed, inherits this in place of `style`. */
  readonly nameStyle?: Style;
  /** Text has a shadow unless its style says otherwise. */
  readonly hasShadow: boolean;
  /** The space before a line that goes on from one that overflowed. */
  readonly indent?: number;
  readonly gapAfterFirstLine?: number;
  /** A line of the frame's own, above the text. */
  readonly heading?: string;
}

const BLACK: Style = { color: "black" };

/** Accents reach three pixels above a line. Italics, underlines and shadows reach past its other sides. */
const NO_FRAME: Frame = {
  padding: { top: 3, right: 2, bottom: 1, left: 2 },
  lineHeight: 9,
  style: NO_STYLE,
  hasShadow: true,
};

const FRAMES: Readonly<Record<FrameName, Frame>> = {
  chat: {
    surface: "chat",
    backdrop: chatBackdrop,
    padding: { top: 3, right: 8, bottom: 2, left: 4 },
    lineHeight: 9,
    style: NO_STYLE,
    hasShadow: true,
    indent: 4,
  },
  "server-list": {
    surface: "server-list",
    backdrop: serverListBackdrop,
    padding: { top: 14, right: 3, bottom: 4, left: 37 },
    lineHeight: 9,
    style: { color: "#808080" },
    hasShadow: true,
    heading: "Minecraft Server",
  },
  tooltip: {
    backdrop: tooltipBackdrop,
    padding: { top: 4, right: 4, bottom: 2, left: 4 },
    lineHeight: 10,
    style: { color: "dark_purple", italic: true },
    nameStyle: { italic: true },
    hasShadow: true,
    gapAfterFirstLine: 2,
  },
  book: {
    surface: "book",
    backdrop: bookBackdrop,
    padding: { top: 16, right: 16, bottom: 16, left: 16 },
    lineHeight: 9,
    style: BLACK,
    hasShadow: false,
  },
  sign: {
    surface: "sign",
    backdrop: signBackdrop,
    padding: { top: 5, right: 3, bottom: 3, left: 3 },
    lineHeight: 10,
    style: BLACK,
    hasShadow: false,
  },
  "hanging-sign": {
    surface: "hanging-sign",
    backdrop: hangingSignBackdrop,
    padding: { top: CHAIN_LENGTH + 4, right: 4, bottom: 3, left: 4 },
    lineHeight: 9,
    style: BLACK,
    hasShadow: false,
  },
};

export const FRAME_NAMES = Object.keys(FRAMES) as FrameName[];

export function frameNamed(name: FrameName | undefined): Frame {
  const known = choice("frame", name, FRAME_NAMES);
  return known === undefined ? NO_FRAME : FRAMES[known];
}
