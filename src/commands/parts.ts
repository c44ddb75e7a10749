// Lines and pages, one at a time. A message can have two million, of which a command may need four.
import type { Call } from "../core/context.js";
import { checkRoomToRebuild } from "../core/run-cost.js";
import type { Component } from "../model/component.js";
import { runsOf } from "../model/runs.js";
import { partsBetween } from "../model/split.js";

/** The parts of a component between its separators, once it is known that they fit in memory. */
export function partsOf(component: Component, separator: string, call: Call): Iterable<Component> {
  checkRoomToRebuild(runsOf(component), call);
  return partsBetween(component, separator);
}

/** The first `count` lines, and one more if there is any. */
export function linesUpTo(component: Component, count: number, call: Call): Component[] {
  const lines: Component[] = [];
  for (const line of partsOf(component, "\n", call)) if (lines.push(line) > count) break;
  return lines;
}
