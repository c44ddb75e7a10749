import { textOf, type Component } from "./component.js";
import { treeOf } from "./group.js";
import { runsOf } from "./runs.js";

/** The parts of a component between its separators, each with the style that it had. */
export function splitAt(component: Component, separator: string | RegExp): Component[] {
  const parts: Component[][] = [[]];
  for (const run of runsOf(component)) {
    if (run.type !== "text") parts.at(-1)!.push(run);
    else {
      run.text.split(separator).forEach((text, index) => {
        if (index > 0) parts.push([]);
        if (text !== "") parts.at(-1)!.push(textOf(text, run.style));
      });
    }
  }
  return parts.map(treeOf);
}
