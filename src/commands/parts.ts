// Lines and pages, one at a time. A message can have two million, of which a command may need four.
import type { Call } from "../core/context.js";
import { checkRoomToRebuild } from "../core/run-cost.js";
import { textOf, type Component } from "../model/component.js";
import { treeOf } from "../model/group.js";
import { runsOf } from "../model/runs.js";

/** The parts of a component between its separators, each with the style that it had. */
export function* partsOf(component: Component, separator: string, call: Call): Generator<Component, void, undefined> {
  const runs = runsOf(component);
  checkRoomToRebuild(runs, call);
  let part: Component[] = [];
  for (const run of runs) {
    if (run.type !== "text" || !run.text.includes(separator)) {
      part.push(run);
      continue;
    }
    for (const [index, text] of run.text.split(separator).entries()) {
      if (index > 0) {
        yield treeOf(part);
        part = [];
      }
      if (text !== "") part.push(textOf(text, run.style));
    }
  }
  yield treeOf(part);
}

/** The first `count` lines, and one more if there is any. */
export function linesUpTo(component: Component, count: number, call: Call): Component[] {
  const lines: Component[] = [];
  for (const line of partsOf(component, "\n", call)) if (lines.push(line) > count) break;
  return lines;
}
