// `§` inside text, as the client applies it when it draws.
import { FORMATTING_BY_CODE, isDecoration } from "../model/codes.js";
import { textOf, type Component } from "../model/component.js";
import { treeOf } from "../model/group.js";
import { embeddedMapper, runsOf } from "../model/runs.js";
import { DECORATIONS, inherit, NO_STYLE, without, type Mutable, type Style } from "../model/style.js";

/** `inherited` is what the run gets from a translation that it is an argument of. */
function applyToRun(run: Component, inherited: Style): Component[] {
  if (run.type !== "text" || !run.text.includes("§")) return [run];
  const undecorated: Mutable<Style> = { ...without(run.style, DECORATIONS) };
  for (const name of DECORATIONS) if ((run.style[name] ?? inherited[name]) !== undefined) undecorated[name] = false;
  const pieces: Component[] = [];
  let { style } = run;
  for (const [piece] of run.text.matchAll(/§[^]?|[^§]+/g)) {
    const formatting = FORMATTING_BY_CODE.get(piece.slice(1));
    if (!piece.startsWith("§")) pieces.push(textOf(piece, style));
    else if (formatting === "reset") style = run.style;
    else if (formatting)
      style = isDecoration(formatting) ? { ...style, [formatting]: true } : { ...undecorated, color: formatting };
  }
  return pieces;
}

/** Applies the codes in the runs' own text. Each run starts from its own style. */
export const applyToRuns = (runs: readonly Component[], inherited = NO_STYLE): Component[] =>
  runs.flatMap((run) => applyToRun(run, inherited));

/** Applies the codes everywhere in a component, in arguments and tooltips too. */
export function applySectionCodes(root: Component, inherited = NO_STYLE): Component {
  const applyToEmbedded = embeddedMapper((held, embedding, holder) =>
    applySectionCodes(held, embedding === "argument" ? inherit(holder.style, inherited) : NO_STYLE),
  );
  return treeOf(applyToRuns(runsOf(root).map(applyToEmbedded), inherited));
}
