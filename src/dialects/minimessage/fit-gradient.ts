// Finds the painting tag that gives exactly a list of colours, one for each code point.
import { colorWithRgb, hexColor } from "../../model/color.js";
import type { Palette } from "../painting/palette.js";
import { mixChannel } from "../painting/ramp.js";
import { gradientPalette } from "./ramp.js";
import type { TagParts } from "./tag.js";
import { rainbowPalette } from "./tags/rainbow.js";

/** How much searching one message may still take. Once it is used up, colours are written one by one. */
export interface Budget {
  steps: number;
}

const MAX_STOPS = 12;

/** A rainbow has ten phases, and each can be reversed. */
const RAINBOWS = ["", "!"].flatMap((sign) =>
  Array.from({ length: 10 }, (_, phase) => ({
    tag: sign || phase ? ["rainbow", `${sign}${phase || ""}`] : ["rainbow"],
    palette: rainbowPalette(sign === "!", phase),
  })),
);

function reproduces(palette: Palette, colors: Int32Array, budget: Budget): boolean {
  return colors.every((rgb, index) => {
    budget.steps--;
    return palette(index, colors.length) === rgb;
  });
}

/**
 * The levels of one channel at `stopCount` stops. An inner stop falls between two code points, so its level is
 * estimated from the segment that leads to it, and the levels around the estimate are tried.
 */
function channelAtStops(colors: Int32Array, shift: number, stopCount: number, budget: Budget): number[] | undefined {
  const lastIndex = colors.length - 1;
  const segmentsPerIndex = (stopCount - 1) / lastIndex;
  const levelAt = (index: number): number => (colors[index]! >> shift) & 255;
  const visited = new Set<number>();

  /** The levels from the stop at which `segment` starts. That stop has the level `from`, and `first` is the next index. */
  function levelsFrom(segment: number, from: number, first: number): number[] | undefined {
    if (segment === stopCount - 1) return from === levelAt(lastIndex) ? [from] : undefined;
    const state = segment * 256 + from;
    if (visited.has(state) || budget.steps < 0) return undefined;
    visited.add(state);

    const shareAt = (index: number): number => Math.fround(Math.fround(index * segmentsPerIndex) - segment);
    const last = Math.min(lastIndex, Math.floor((segment + 1) / segmentsPerIndex + 1e-9));
    function fitsSegment(to: number): boolean {
      const isLevel = to >= 0 && to <= 255;
      let index = first;
      while (isLevel && index <= last && mixChannel(shareAt(index), from, to) === levelAt(index)) index++;
      budget.steps -= 4 + index - first;
      return index > last;
    }

    const lastShare = Math.max(shareAt(last), 1 / 255);
    const estimate = Math.max(0, Math.min(255, Math.round(from + (levelAt(last) - from) / lastShare)));
    // A level is rounded by up to a half, and the estimate magnifies that.
    const maxError = Math.ceil(0.5 / lastShare);
    // The errors are tried in the order 0, -1, 1, -2, 2 and so on.
    for (let error = 0; error >= -maxError; error = error < 0 ? -error : -error - 1) {
      const to = estimate + error;
      const rest = fitsSegment(to) && levelsFrom(segment + 1, to, last + 1);
      if (rest) return [from, ...rest];
    }
    return undefined;
  }

  return levelsFrom(0, levelAt(0), 1);
}

function stopsFor(colors: Int32Array, stopCount: number, budget: Budget): number[] | undefined {
  const stops = new Array<number>(stopCount).fill(0);
  for (const shift of [16, 8, 0]) {
    const levels = channelAtStops(colors, shift, stopCount, budget);
    if (!levels) return undefined;
    levels.forEach((level, index) => (stops[index]! |= level << shift));
  }
  return reproduces(gradientPalette({ stops, phase: 0 }), colors, budget) ? stops : undefined;
}

const stopName = (rgb: number): string => colorWithRgb(rgb)?.name ?? hexColor(rgb).toLowerCase();

/** `shades` is how many colour tags it would replace. A gradient must have fewer stops than that. */
export function paintingTagFor(colors: Int32Array, shades: number, budget: Budget): TagParts | undefined {
  const rainbow = RAINBOWS.find(({ palette }) => reproduces(palette, colors, budget));
  if (rainbow) return rainbow.tag;
  const maxStops = Math.min(MAX_STOPS, shades - 1);
  for (let stopCount = 2; stopCount <= maxStops && budget.steps > 0; stopCount++) {
    const stops = stopsFor(colors, stopCount, budget);
    if (stops) return ["gradient", ...stops.map(stopName)];
  }
  return undefined;
}
