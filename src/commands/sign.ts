// A sign is clicked as a whole, and the server runs only the click on the root of each line.
import type { Context } from "../core/context.js";
import { isComponentArgument, restyled, type Component } from "../model/component.js";
import { sameData } from "../model/equality.js";
import { styled } from "../model/group.js";
import { runsOf } from "../model/runs.js";
import { without } from "../model/style.js";

const RUN_BY_SERVER = ["run_command", "show_dialog", "custom"];

export function withClickOnRoot(line: Component, context: Context): Component {
  const runs = runsOf(line);
  const clicks = runs.flatMap(({ style }) => style.click ?? []);
  if (clicks.length === 0) return line;
  const click = clicks.find(({ action }) => RUN_BY_SERVER.includes(action));
  const dropsAClick = clicks.some((other) => !sameData(other, click));
  if (dropsAClick)
    context.lose(
      "click",
      "a click is dropped: a line of a sign has only one, which is a command, a dialog or a custom click",
    );
  return styled(
    runs.map((run) => restyled(run, without(run.style, ["click"]))),
    click ? { click } : {},
  );
}

/** Whether a line has a click for the server to run, or content for it to resolve. */
export function needsOpFeatures(line: Component): boolean {
  return runsOf(line).some(
    (run) =>
      run.style.click !== undefined ||
      ["score", "selector", "nbt"].includes(run.type) ||
      (run.type === "translatable" && run.args.filter(isComponentArgument).some(needsOpFeatures)),
  );
}
