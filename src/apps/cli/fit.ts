// `--wrap` and `--center`, and the warnings about text that its surface would hide.
import type { CommandKind } from "../../commands/wrap.js";
import { hiddenParts } from "../../layout/hidden.js";
import { center, paginate, wrap } from "../../layout/layout.js";
import { isSurface, type LayoutOptions, type Surface } from "../../layout/options.js";
import { join } from "../../model/builders.js";
import type { Component } from "../../model/component.js";
import { splitAt } from "../../model/split.js";
import { compact } from "../../model/traverse.js";
import type { ConvertFlags } from "./flags.js";
import { UsageError } from "./report.js";

const SURFACE_OF: Partial<Record<CommandKind, Surface>> = {
  tellraw: "chat",
  book: "book",
  sign: "sign",
  motd: "server-list",
};

export const isWidth = (text: string): boolean => /^\d+$/.test(text) || isSurface(text);

type Width = number | Surface;

/** A flag without a width takes that of the other flag, or else that of `--as` or `--frame`, or else that of chat. */
function widthOf(flag: "wrap" | "center", flags: ConvertFlags): Width | undefined {
  if (!flags[flag]) return undefined;
  const given = [flags[flag], flags.wrap, flags.center].find((value) => typeof value === "string");
  if (given !== undefined) return isSurface(given) ? given : Number(given);
  if (!flags.as) return flags.frame && isSurface(flags.frame) ? flags.frame : "chat";
  const surface = SURFACE_OF[flags.as];
  if (!surface) throw new UsageError(`--as ${flags.as} has no width of its own; give one, as in --${flag} 200`);
  return surface;
}

export type Fitter = (message: Component) => Component;

/** Makes the function that fits a message as the flags say, if they ask for any fitting. Wrong flags throw here. */
export function fitter(flags: ConvertFlags, options: LayoutOptions): Fitter | undefined {
  const wrapWidth = widthOf("wrap", flags);
  const centerWidth = widthOf("center", flags);
  const changesLayout = wrapWidth !== undefined || centerWidth !== undefined;
  const surface = flags.as && SURFACE_OF[flags.as];
  const mayHideText = surface !== undefined && surface !== "chat";
  if (!changesLayout && !mayHideText) return undefined;

  /** Anything but a book is one page. */
  function wrappedPages(message: Component): Component[] {
    const isBook = flags.as === "book";
    if (wrapWidth === undefined) return isBook ? splitAt(message, "\f") : [message];
    return isBook ? paginate(message, wrapWidth, options) : [join(wrap(message, wrapWidth, options), "\n")];
  }

  function layOut(message: Component): Component {
    const pages = wrappedPages(message);
    const centered = centerWidth === undefined ? pages : pages.map((page) => center(page, centerWidth, options));
    return compact(join(centered, "\f"));
  }

  /** An item's name stays as it is, since a line that was broken off it would become lore. */
  function layOutLore(message: Component): Component {
    const [name, ...lore] = splitAt(message, "\n");
    return lore.length === 0 ? message : join([name!, layOut(join(lore, "\n"))], "\n");
  }

  const isItem = flags.as === "item" || flags.frame === "tooltip";
  const layOutMessage = isItem ? layOutLore : layOut;
  return (message) => {
    const fitted = changesLayout ? layOutMessage(message) : message;
    if (mayHideText) {
      for (const hidden of hiddenParts(fitted, surface, { version: options.version })) options.onDiagnostic?.(hidden);
    }
    return fitted;
  };
}
