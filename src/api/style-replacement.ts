// Which styles and events a replacement inherits from its match.
import type { Call } from "../core/context.js";
import { restyled, textOf, type Component, type TextComponent } from "../model/component.js";
import { graphemes } from "../model/graphemes.js";
import { COMPONENT_COST } from "../model/limits.js";
import { lengthOfRuns, mergeRuns, runsOf } from "../model/runs.js";
import { inherit } from "../model/style.js";

/** A code ends with its run, so text that has one cannot be split among styles. */
const hasCode = (run: Component): boolean => run.type === "text" && run.text.includes("§");

function charactersOf(run: Component): Component[] {
  return run.type === "text" ? Array.from(graphemes(run.text), (character) => textOf(character, run.style)) : [run];
}

/** Stretches the styles of a match over its replacement, from the first to the last, so that a gradient runs on. */
export function inStylesOf(matched: readonly TextComponent[], replacement: Component, call: Call): Component[] {
  const runs = runsOf(replacement);
  if (matched.length === 1 || runs.some(hasCode)) return runsOf(replacement, matched[0]!.style);
  call.chargeExpansion(COMPONENT_COST * lengthOfRuns(runs));
  const styles = matched.flatMap(({ text, style }) => Array.from(text, () => style));
  const characters = runs.flatMap(charactersOf);
  const step = (styles.length - 1) / Math.max(1, characters.length - 1);
  return mergeRuns(
    characters.map((run, index) => restyled(run, inherit(run.style, styles[Math.round(index * step)]!))),
  );
}
