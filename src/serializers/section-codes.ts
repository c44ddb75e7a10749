// `§` inside text, as the client applies it when it draws.
import type { Context } from "../core/context.js";
import { FORMATTING_BY_CODE, isDecoration } from "../model/codes.js";
import { colorFrom } from "../model/color.js";
import { textOf, type Component } from "../model/component.js";
import { show } from "../model/error.js";
import { treeOf } from "../model/group.js";
import { embeddedMapper, runsOf } from "../model/runs.js";
import { DECORATIONS, inherit, NO_STYLE, without, type Mutable, type Style } from "../model/style.js";

const PIECES = /§[^]?|[^§]+/g;
const PIECES_WITH_HEX = /§(?:#[\da-f]{6}|x(?:§[\da-f]){6}|[^]?)|[^§]+/gi;

/** `inherited` is what the run gets from a translation that it is an argument of. */
function applyToRun(run: Component, inherited: Style, readsHex: boolean, context?: Context): Component[] {
  if (run.type !== "text" || !run.text.includes("§")) return [run];
  const undecorated: Mutable<Style> = { ...without(run.style, DECORATIONS) };
  for (const name of DECORATIONS) if ((run.style[name] ?? inherited[name]) !== undefined) undecorated[name] = false;
  const pieces: Component[] = [];
  let { style } = run;
  for (const [piece] of run.text.matchAll(readsHex ? PIECES_WITH_HEX : PIECES)) {
    const formatting = FORMATTING_BY_CODE.get(piece.slice(1));
    if (!piece.startsWith("§")) pieces.push(textOf(piece, style));
    else if (formatting === "reset") style = run.style;
    else if (formatting)
      style = isDecoration(formatting) ? { ...style, [formatting]: true } : { ...undecorated, color: formatting };
    else if (piece.length > 2) style = { ...undecorated, color: colorFrom(`#${piece.slice(2).replaceAll("§", "")}`) };
    else context?.lose("text", `${show(piece)} is no code in Java Edition, whose client hides it`);
  }
  return pieces;
}

/** Applies the codes in the runs' own text, for a writer. Each run starts from its own style. */
export const applyToRuns = (runs: readonly Component[], context: Context): Component[] =>
  runs.flatMap((run) => applyToRun(run, NO_STYLE, false, context));

/** Applies the codes everywhere in a component, in arguments and tooltips too. */
export function applySectionCodes(root: Component, readsHex: boolean, inherited = NO_STYLE): Component {
  const applyToEmbedded = embeddedMapper((held, embedding, holder) =>
    applySectionCodes(held, readsHex, embedding === "argument" ? inherit(holder.style, inherited) : NO_STYLE),
  );
  return treeOf(runsOf(root).flatMap((run) => applyToRun(applyToEmbedded(run), inherited, readsHex)));
}
