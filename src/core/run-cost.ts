// What copies of runs count as, towards `limits.expansion`.
import type { Component } from "../model/component.js";
import { COMPONENT_COST } from "../model/limits.js";
import type { Style } from "../model/style.js";
import { atLeastDefault, type Call } from "./context.js";

/** A run with a style of its own, which can take more memory than the run. */
export const costOfRun = (style: Style): number => COMPONENT_COST + Object.keys(style).length;

/** Refuses runs that are too many to be restyled and made into a tree again, which takes several copies of each. */
export function checkRoomToRebuild(runs: readonly Component[], call: Call): void {
  const most = atLeastDefault(call.limits, "expansion");
  if (runs.reduce((cost, { style }) => cost + costOfRun(style), 0) > most)
    call.fail("limit/expansion", `the message has more parts than limits.expansion allows (${most})`);
}
