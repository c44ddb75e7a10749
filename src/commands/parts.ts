// Lines and pages, one at a time. A message can have two million, of which a command may need four.
import type { Call } from "../core/context.js";
import { checkRoomToRebuild } from "../core/run-cost.js";
import type { Component } from "../model/component.js";
import { runsOf } from "../model/runs.js";
import { partsBetween } from "../model/split.js";

/** `partsBetween`, which copies every run, after a check that the copies fit in memory. */
export function checkedParts(component: Component, separator: string, call: Call): Iterable<Component> {
  checkRoomToRebuild(runsOf(component), call);
  return partsBetween(component, separator);
}

/** The first `count` lines, and the next if there is one, so that the caller can tell that some are dropped. */
export function linesUpTo(component: Component, count: number, call: Call): Component[] {
  const lines: Component[] = [];
  for (const line of checkedParts(component, "\n", call)) {
    lines.push(line);
    if (lines.length > count) break;
  }
  return lines;
}
