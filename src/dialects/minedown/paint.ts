// MineDown's arithmetic for gradients and rainbows. It rounds to 32-bit floats wherever the original does.
import { rgbOf, type Color } from "../../model/color.js";
import type { Palette } from "../painting/palette.js";
import { mix } from "../painting/ramp.js";

const float = Math.fround;

/** Colours, or the phase of a rainbow. */
export type Paint = readonly Color[] | number;

export const NO_PAINT: Paint = [];

export const isRainbow = (word: string): boolean => /^rainbow/i.test(word);

/** Undefined if what follows the word is no whole number. */
export function phaseOf(rainbow: string): number | undefined {
  const digits = rainbow.slice("rainbow:".length);
  if (digits === "") return 0;
  const isInt = /^[+-]?\d+$/.test(digits) && Math.abs(Number(digits)) < 2 ** 31;
  return isInt ? Number(digits) : undefined;
}

function rainbowPalette(phase: number): Palette {
  return (index, size) => {
    const angle = ((2 * Math.PI) / size) * index;
    const channel = (shift: number): number => Math.trunc(Math.sin(angle + shift + float(phase / 10)) * 127 + 128);
    return (channel(2) << 16) | (channel(0) << 8) | channel(4);
  };
}

function gradientPalette(colors: readonly Color[]): Palette {
  const stops = colors.map(rgbOf);
  const lastStop = stops.length - 1;
  return (index, size) => {
    if (size === 1) return stops[0]!;
    const step = float(1 / float((size - 1) / lastStop));
    // Each leg ends before the first count that takes the share above 1, and the next counts from 0 again.
    let legLength = Math.max(1, Math.floor(1 / step) - 1);
    while (float(step * legLength) <= 1) legLength++;
    const leg = Math.min(Math.floor(index / legLength), lastStop);
    return mix(float(step * (index % legLength)), stops[leg]!, stops[Math.min(leg + 1, lastStop)]!);
  };
}

/** Undefined for one colour or none. */
export function paletteOf(paint: Paint): Palette | undefined {
  if (typeof paint === "number") return rainbowPalette(paint);
  return paint.length > 1 ? gradientPalette(paint) : undefined;
}

/** The colour of paint that has just one. */
export const solidColorOf = (paint: Paint): Color | undefined =>
  typeof paint !== "number" && paint.length === 1 ? paint[0] : undefined;

/** Whether paint gives each character a colour of its own. */
export const varies = (paint: Paint): boolean => typeof paint === "number" || paint.length > 1;
