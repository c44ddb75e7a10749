// What runs count as, towards a budget.
import type { Component } from "../model/component.js";
import { COMPONENT_COST } from "../model/limits.js";
import type { Style } from "../model/style.js";
import type { Call } from "./context.js";

/** A style of a run's own counts one for each field, since a large one takes more memory than the run. */
export const costOfStyle = (style: Style): number => Object.keys(style).length;

export const costOfRun = (style: Style): number => COMPONENT_COST + costOfStyle(style);

/**
 * Refuses runs that are too many to be restyled and made into a tree again, which takes several copies of each. Nothing
 * is charged, since the copies are let go once the tree is made.
 */
export function checkRoomToRebuild(runs: readonly Component[], call: Call): void {
  call.checkMadeSize(runs.reduce((cost, { style }) => cost + costOfRun(style), 0));
}
