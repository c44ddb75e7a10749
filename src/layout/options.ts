import { invalidOption, type Call } from "../core/context.js";
import type { BaseOptions } from "../core/options.js";
import { releaseFor } from "../core/versions.js";
import type { Resolvers } from "../translation/resolvers.js";
import type { GlyphWidths } from "./fonts.js";

/** A place where the game shows text. Chat has its default width. */
export type Surface = "chat" | "server-list" | "book" | "sign" | "hanging-sign";

/** The options of every layout function. */
export interface LayoutOptions extends BaseOptions {
  /** Fills in translations, keybinds, scores, selectors and NBT values. What stays unknown is reported. */
  readonly resolve?: Resolvers;
  /** A resource pack's own glyphs. */
  readonly widths?: GlyphWidths;
  /** The game release. Up to 1.12 a book and the server list are a little wider. */
  readonly version?: string;
}

export interface Area {
  readonly width: number;
  readonly lines: number;
  /** The game centres each line itself, and hides what would wrap. */
  readonly isSign?: boolean;
  /** Player heads are shown as text here. */
  readonly hasNoHeads?: boolean;
}

const SURFACES: Record<Surface, Area & { readonly oldWidth?: number }> = {
  chat: { width: 320, lines: Infinity },
  "server-list": { width: 267, oldWidth: 271, lines: 2, hasNoHeads: true },
  book: { width: 114, oldWidth: 116, lines: 14 },
  sign: { width: 90, lines: 4, isSign: true },
  "hanging-sign": { width: 60, lines: 4, isSign: true },
};

export const isSurface = (name: string): name is Surface => Object.hasOwn(SURFACES, name);

export function areaOf(width: number | Surface, { version }: LayoutOptions, call: Call): Area {
  if (typeof width === "number" && !Number.isNaN(width)) return { width: Math.max(1, width), lines: Infinity };
  if (typeof width !== "string" || !isSurface(width))
    invalidOption("the width", width, `a number of pixels or one of ${Object.keys(SURFACES).join(", ")}`);
  const surface = SURFACES[width];
  return surface.oldWidth && !releaseFor(version, call).flattened ? { ...surface, width: surface.oldWidth } : surface;
}
