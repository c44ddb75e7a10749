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

/** What changes a message as the flags say, if anything does. Wrong flags are refused here. */
export function fitter(flags: ConvertFlags, options: LayoutOptions): ((message: Component) => Component) | undefined {
  const surface = flags.as ? SURFACE_OF[flags.as] : undefined;
  function widthOf(flag: "wrap" | "center"): number | Surface | undefined {
    const given = [flags[flag], flags.wrap, flags.center].find((value) => typeof value === "string");
    if (!flags[flag]) return undefined;
    if (given !== undefined) return isSurface(given) ? given : Number(given);
    if (flags.as && !surface)
      throw new UsageError(`--as ${flags.as} has no width of its own; give one, as in --${flag} 200`);
    return surface ?? "chat";
  }
  const [wrapAt, centerIn] = [widthOf("wrap"), widthOf("center")];
  const hides = surface !== undefined && surface !== "chat";
  if (wrapAt === undefined && centerIn === undefined && !hides) return undefined;

  return (message) => {
    let parts = flags.as === "book" ? splitAt(message, "\f") : [message];
    if (wrapAt !== undefined)
      parts = flags.as === "book" ? paginate(message, wrapAt, options) : [join(wrap(message, wrapAt, options), "\n")];
    if (centerIn !== undefined) parts = parts.map((part) => center(part, centerIn, options));
    const fitted = wrapAt === undefined && centerIn === undefined ? message : compact(join(parts, "\f"));
    for (const found of hides ? hiddenParts(fitted, surface, { version: options.version }) : [])
      options.onDiagnostic?.(found);
    return fitted;
  };
}
