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
  const isReversed = ramp.phase < 0;
  const stops = isReversed ? ramp.stops.toReversed() : ramp.stops;
  const segments = stops.length - 1;
  const shift = (isReversed ? 1 + ramp.phase : ramp.phase) * segments;
  return (index, size) => {
    const segmentsPerIndex = size === 1 ? 0 : segments / (size - 1);
    const position = index * segmentsPerIndex + shift;
    // A phase moves the end past the last stop, from where it wraps around to the first.
    const from = stops[Math.floor(position) % stops.length]!;
    const to = stops[Math.ceil(position) % stops.length]!;
    return mix(f(f(position) - Math.floor(position)), from, to);
  };
}
