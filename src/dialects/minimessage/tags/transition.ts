import { hexColor } from "../../../model/color.js";
import { mix } from "../../painting/ramp.js";
import { rampArguments, type Ramp } from "../ramp.js";
import { styleEffect, type Tag } from "../tag.js";

const f = Math.fround;

/** The colour that lies as far along the stops as the phase says. */
function colorAtPhase(ramp: Ramp): number {
  const isReversed = f(ramp.phase) < 0;
  const stops = isReversed ? ramp.stops.toReversed() : ramp.stops;
  const phase = isReversed ? f(1 + f(ramp.phase)) : f(ramp.phase);
  const segments = stops.length - 1;
  for (let segment = 0; segment < segments; segment++) {
    const end = f((segment + 1) * f(1 / segments));
    if (end < phase) continue;
    const from = stops[segment]!;
    const to = stops[segment + 1]!;
    const share = f(1 + f(f(phase - end) * segments));
    return isReversed ? mix(f(1 - share), to, from) : mix(share, from, to);
  }
  return stops[0]!;
}

export const transition: Tag = {
  group: "transition",
  names: ["transition"],
  read(args) {
    const ramp = args.length === 0 ? { stops: [0xffffff], phase: 0 } : rampArguments(args);
    if (typeof ramp === "string") return ramp;
    if (ramp.stops.length === 0) return "it needs two colours or more";
    return styleEffect({ color: hexColor(colorAtPhase(ramp)) });
  },
};
