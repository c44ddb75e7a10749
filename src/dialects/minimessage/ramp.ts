// The arithmetic that gradients and transitions share. It follows Adventure's 32-bit floats to the bit.
import { rgbOf } from "../../model/color.js";
import type { Palette } from "../painting/palette.js";
import { mix } from "../painting/ramp.js";
import { colorArgument, notA, numberArgument } from "./arguments.js";

const f = Math.fround;

export interface Ramp {
  readonly stops: readonly number[];
  readonly phase: number;
}

/** Colours and an optional phase, or why the arguments are not that. */
export function rampArguments(args: readonly string[]): Ramp | string {
  const phase = numberArgument(args.at(-1));
  if (phase !== undefined && Math.abs(phase) > 1) return notA("a phase from -1 to 1", args.at(-1));
  const stops: number[] = [];
  for (const text of phase === undefined ? args : args.slice(0, -1)) {
    const color = colorArgument(text);
    if (!color) return notA("a colour", text);
    stops.push(rgbOf(color));
  }
  return stops.length === 1 ? "it needs two colours or more" : { stops, phase: phase ?? 0 };
}

export function gradientPalette(ramp: Ramp): Palette {
  const stops = ramp.phase < 0 ? ramp.stops.toReversed() : ramp.stops;
  const count = stops.length;
  const shift = (ramp.phase < 0 ? 1 + ramp.phase : ramp.phase) * (count - 1);
  return (index, size) => {
    const x = index * (size === 1 ? 0 : (count - 1) / (size - 1)) + shift;
    return mix(f(f(x) - Math.floor(x)), stops[Math.floor(x) % count]!, stops[Math.ceil(x) % count]!);
  };
}
