import { write } from "../core/call.js";
import { invalidOption, type Call } from "../core/context.js";
import { textOf, type Component } from "../model/component.js";
import { graphemeEnd } from "../model/graphemes.js";
import { treeOf } from "../model/group.js";
import { lengthOfRuns, runsOf } from "../model/runs.js";

/** A client hides `§` together with whatever follows it in the same run. */
const CODE = /§[^]?/g;

/** Content that is not text becomes U+0000, which counts as one character and never joins its neighbours. */
const visibleText = (run: Component): string => (run.type === "text" ? run.text.replace(CODE, "") : "\0");

/** The shortest start of a text that shows `length` UTF-16 units. The codes before and among them are kept. */
function visibleStart(text: string, length: number): string {
  let end = length;
  for (const code of text.matchAll(CODE)) {
    if (code.index >= end) break;
    end += code[0].length;
  }
  return text.slice(0, end);
}

/** The runs that show the first `length` UTF-16 units. */
function firstRuns(runs: readonly Component[], length: number): Component[] {
  const kept: Component[] = [];
  let room = length;
  for (const run of runs) {
    if (room <= 0) break;
    kept.push(run.type === "text" ? textOf(visibleStart(run.text, room), run.style) : run);
    room -= visibleText(run).length;
  }
  return kept;
}

function truncateTree(root: Component, characters: number, call: Call): Component {
  const runs = runsOf(root);
  call.checkOutput(lengthOfRuns(runs));
  const text = runs.map(visibleText).join("");
  let end = 0;
  for (let count = 0; count < characters && end < text.length; count++) end = graphemeEnd(text, end);
  return end === text.length ? root : treeOf(firstRuns(runs, end));
}

/**
 * The first `characters` characters of a component, with their styles and events. An emoji, or a letter with its
 * accents, is one character. A `§` code is none, and content that is not text is one. A component that is short enough
 * is itself the result.
 *
 * @example
 * ```ts
 * import { parse, serialize, truncate } from "inksac";
 *
 * serialize(truncate(parse("&aHi &l👍🏽 there", "ampersand"), 4), "ampersand"); // => "&aHi &l👍🏽"
 * ```
 */
export function truncate(component: Component, characters: number): Component {
  const isCount = characters === Infinity || (Number.isInteger(characters) && characters >= 0);
  if (!isCount) invalidOption("the number of characters", characters, "a whole number from 0 up");
  return write((root, _, call) => truncateTree(root, characters, call), component, {});
}
