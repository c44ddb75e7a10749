// Which styles and events a replacement inherits from its match.
import type { Call } from "../core/context.js";
import { restyled, textOf, type Component, type TextComponent } from "../model/component.js";
import { graphemes } from "../model/graphemes.js";
import { COMPONENT_COST } from "../model/limits.js";
import { RunCutter } from "../model/run-cutter.js";
import { lengthOfRuns, mergeRuns, runsOf } from "../model/runs.js";
import { inherit, type Style } from "../model/style.js";

/** A `§` code acts only up to the end of its run, so text that has one cannot be split into several runs. */
const hasCode = (run: Component): boolean => run.type === "text" && run.text.includes("§");

function charactersOf(run: Component): Component[] {
  return run.type === "text" ? Array.from(graphemes(run.text), (character) => textOf(character, run.style)) : [run];
}

/** The style of each character. One that a gradient has split among several runs has the style of the first. */
function characterStyles(runs: readonly TextComponent[]): Style[] {
  const cutter = new RunCutter(runs);
  const styles: Style[] = [];
  let end = 0;
  for (const character of graphemes(runs.map(({ text }) => text).join(""))) {
    end += character.length;
    styles.push(cutter.takeUpTo(end)[0]!.style);
  }
  return styles;
}

/** Stretches the styles of a match over its replacement, from the first to the last, so that a gradient runs on. */
export function withStylesOfMatch(matched: readonly TextComponent[], replacement: Component, call: Call): Component[] {
  const runs = runsOf(replacement);
  if (matched.length === 1 || runs.some(hasCode)) return runsOf(replacement, matched[0]!.style);
  call.chargeExpansion(COMPONENT_COST * lengthOfRuns(runs));
  const styles = characterStyles(matched);
  const characters = runs.flatMap(charactersOf);
  const step = (styles.length - 1) / Math.max(1, characters.length - 1);
  const styleAt = (index: number): Style => styles[Math.round(index * step)]!;
  return mergeRuns(characters.map((run, index) => restyled(run, inherit(run.style, styleAt(index)))));
}
