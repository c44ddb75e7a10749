// `§` inside text, as the client applies it when it draws.
import type { Context } from "../core/context.js";
import { memoized } from "../core/memoized.js";
import { FORMATTING_BY_CODE, isDecoration } from "../model/codes.js";
import { colorFrom, type Color } from "../model/color.js";
import { textOf, type Component } from "../model/component.js";
import { show } from "../model/error.js";
import { treeOf } from "../model/group.js";
import { embeddedMapper, runsOf } from "../model/runs.js";
import {
  colorStyle,
  DECORATIONS,
  inherit,
  NO_STYLE,
  without,
  type Decoration,
  type Mutable,
  type Style,
} from "../model/style.js";
import { standInText } from "./stand-in.js";

const PIECES = /§[^]?|[^§]+/g;
const PIECES_WITH_HEX = /§(?:#[\da-f]{6}|x(?:§[\da-f]){6}|[^]?)|[^§]+/gi;

/** A style with each decoration off that the run or `inherited` sets, as a colour code leaves it. */
function withDecorationsOff(style: Style, inherited: Style): Style {
  const cleared: Mutable<Style> = { ...without(style, DECORATIONS) };
  for (const name of DECORATIONS) if ((style[name] ?? inherited[name]) !== undefined) cleared[name] = false;
  return cleared;
}

/** `inherited` is the style that the run gets from a translation that it is an argument of. */
function applyToRun(run: Component, inherited: Style, readsHex: boolean, context?: Context): Component[] {
  if (run.type !== "text" || !run.text.includes("§")) return [run];
  const undecorated = withDecorationsOff(run.style, inherited);
  // Pieces with the same codes share one style, which can take three times the memory of a piece.
  const colored = memoized((color: Color) => inherit(colorStyle(color), undecorated));
  const decorated = memoized((name: Decoration) => memoized((style: Style) => inherit({ [name]: true }, style)));
  const pieces: Component[] = [];
  let { style } = run;
  for (const [piece] of run.text.matchAll(readsHex ? PIECES_WITH_HEX : PIECES)) {
    if (!piece.startsWith("§")) {
      pieces.push(textOf(piece, style));
      continue;
    }
    const isHex = piece.length > 2;
    const formatting = isHex
      ? colorFrom(`#${piece.slice(2).replaceAll("§", "")}`)
      : FORMATTING_BY_CODE.get(piece.slice(1));
    if (!formatting) context?.lose("text", `${show(piece)} is dropped: it is no code in Java Edition, which hides it`);
    else if (formatting === "reset") style = run.style;
    else if (isDecoration(formatting)) style = style[formatting] ? style : decorated(formatting)(style);
    else style = colored(formatting);
  }
  return pieces;
}

/** Applies the codes in the runs' own text, for a writer. Each run starts from its own style. */
export const applyToRuns = (runs: readonly Component[], context: Context): Component[] =>
  runs.flatMap((run) => applyToRun(run, NO_STYLE, false, context));

/** The text that is left once its codes are applied. */
export function withoutCodes(text: string, context: Context): string {
  if (!text.includes("§")) return text;
  return applyToRun(textOf(text), NO_STYLE, false, context).map(standInText).join("");
}

/** Applies the codes everywhere in a component, in arguments and tooltips too. */
export function applySectionCodes(root: Component, readsHex: boolean, inherited = NO_STYLE): Component {
  const applyToEmbedded = embeddedMapper((embedded, embedding, holder) =>
    applySectionCodes(embedded, readsHex, embedding === "argument" ? inherit(holder.style, inherited) : NO_STYLE),
  );
  return treeOf(runsOf(root).flatMap((run) => applyToRun(applyToEmbedded(run), inherited, readsHex)));
}
