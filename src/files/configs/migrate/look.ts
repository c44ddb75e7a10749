// What a message shows, for comparing it before and after a migration.
import { write } from "../../../core/call.js";
import { hexColor, rgbOf } from "../../../model/color.js";
import { restyled, sideBySide, type Component } from "../../../model/component.js";
import { sameStyle } from "../../../model/equality.js";
import { embeddedMapper, mergeRuns, runsOf } from "../../../model/runs.js";
import { writeJson } from "../../../serializers/json/write.js";

/** The run, with its colour as a hex value. */
export const inHex = (run: Component): Component =>
  run.style.color ? restyled(run, { ...run.style, color: hexColor(rgbOf(run.style.color)) }) : run;

/** One spelling for all components that look alike. */
function normalized(component: Component): Component {
  return sideBySide(mergeRuns(runsOf(component).map(embeddedMapper(normalized)).map(inHex)));
}

const sameText = (a: Component, b: Component): boolean =>
  a.type === "text" && b.type === "text" && a.text === b.text && sameStyle(a.style, b.style);

export function sameLook(first: Component, second: Component): boolean {
  const firstRuns = runsOf(first);
  const secondRuns = runsOf(second);
  if (firstRuns.length === secondRuns.length && firstRuns.every((run, at) => sameText(run, secondRuns[at]!)))
    return true;
  // An id means the same with its namespace and without. The game's JSON settles that.
  const json = (component: Component): string => write(writeJson, normalized(component), { validate: false });
  return json(first) === json(second);
}
