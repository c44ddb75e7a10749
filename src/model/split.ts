import { textOf, type Component } from "./component.js";
import { treeOf } from "./group.js";
import { runsOf } from "./runs.js";

/** As `splitAt`, but one part at a time, for a caller that need not hold a million of them at once. */
export function* partsBetween(component: Component, separator: string | RegExp): Generator<Component> {
  let part: Component[] = [];
  for (const run of runsOf(component)) {
    if (run.type !== "text") {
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

/** The parts of a component between its separators, each with the style that it had. */
export const splitAt = (component: Component, separator: string | RegExp): Component[] => [
  ...partsBetween(component, separator),
];
