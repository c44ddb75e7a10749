import { hexColor } from "../../../model/color.js";
import { mix } from "../../painting/ramp.js";
import { rampArguments, type Ramp } from "../ramp.js";
import { styleEffect, type Tag } from "../tag.js";

const f = Math.fround;

function pick(ramp: Ramp): number {
  const negative = f(ramp.phase) < 0;
  const stops = negative ? ramp.stops.toReversed() : ramp.stops;
  const phase = negative ? f(1 + f(ramp.phase)) : f(ramp.phase);
  const legs = stops.length - 1;
  for (let leg = 1; leg <= legs; leg++) {
    const end = f(leg * f(1 / legs));
    if (end < phase) continue;
    const t = f(1 + f(f(phase - end) * legs));
    return negative ? mix(f(1 - t), stops[leg]!, stops[leg - 1]!) : mix(t, stops[leg - 1]!, stops[leg]!);
  }
  return stops[0]!;
}

export const transition: Tag = {
  group: "transition",
  names: ["transition"],
  read(args) {
    const ramp = args.length === 0 ? { stops: [0xffffff], phase: 0 } : rampArguments(args);
    if (typeof ramp === "string") return ramp;
    return ramp.stops.length === 0 ? "it needs two colours or more" : styleEffect({ color: hexColor(pick(ramp)) });
  },
};
