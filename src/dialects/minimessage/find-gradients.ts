// Finds the stretches of runs that a painting tag reproduces exactly.
import { colorWithRgb, hexColor, rgbOf } from "../../model/color.js";
import type { Component, TextComponent } from "../../model/component.js";
import { codePointCount } from "../painting/paint.js";
import type { Palette } from "../painting/palette.js";
import { mixChannel } from "../painting/ramp.js";
import { gradientPalette } from "./ramp.js";
import type { TagParts } from "./tag.js";
import { rainbowPalette } from "./tags/rainbow.js";

export interface Gradient {
  readonly end: number;
  readonly tag: TagParts;
}

const FEWEST_RUNS = 3;
const MOST_STOPS = 12;
/** Every end this near to a start is tried; further away, only the places where the colour jumps. */
const NEAR = 40;
const RAINBOWS = ["", "!"].flatMap((sign) =>
  Array.from({ length: 10 }, (_, phase) => ({
    tag: sign || phase ? ["rainbow", `${sign}${phase || ""}`] : ["rainbow"],
    palette: rainbowPalette(sign === "!", phase),
  })),
);

const gap = (a: number, b: number): number =>
  Math.max(...[16, 8, 0].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));

/** The search in one stretch of coloured text. */
class Search {
  /** The colour of each code point, and where each run starts among them. */
  private readonly colors: Int32Array;
  private readonly offsets = [0];
  /** How often the colour has changed up to each run. */
  private readonly changes = [0];

  constructor(
    private readonly runs: readonly TextComponent[],
    /** Steps left. Once they are used up, colours are written one by one. */
    private readonly effort: { left: number },
  ) {
    for (const { text } of runs) this.offsets.push(this.offsets.at(-1)! + codePointCount(text));
    this.colors = new Int32Array(this.offsets.at(-1)!);
    runs.forEach(({ style }, i) => this.colors.fill(rgbOf(style.color!), this.offsets[i], this.offsets[i + 1]));
    for (let i = 1; i < runs.length; i++) {
      this.changes.push(
        this.changes[i - 1]! + Number(this.colors[this.offsets[i]!] !== this.colors[this.offsets[i - 1]!]),
      );
    }
    effort.left += 32 * this.colors.length;
  }

  from(start: number): Gradient | undefined {
    const size = (i: number): number => this.offsets[i + 1]! - this.offsets[i]!;
    if (
      this.effort.left < 0 ||
      !this.runs[start + 1]!.style.color!.startsWith("#") ||
      size(start) > 2 * size(start + 1) + 1
    )
      return undefined;
    for (const end of this.endsFrom(start).reverse()) {
      const shades = this.changes[end - 1]! - this.changes[start]! + 1;
      const tag =
        shades >= FEWEST_RUNS && this.tagFor(this.colors.subarray(this.offsets[start], this.offsets[end]), shades);
      if (tag) return { end, tag };
    }
    return undefined;
  }

  private endsFrom(start: number): number[] {
    const ends: number[] = [];
    const at = (i: number): number => this.colors[this.offsets[i]!]!;
    for (let end = start + FEWEST_RUNS; end <= this.runs.length && ends.length < NEAR + 8; end++) {
      this.effort.left -= 4;
      const isNear = end - start < NEAR || end >= this.runs.length - 1;
      if (isNear || gap(at(end), at(end - 1)) > 2 * gap(at(end - 1), at(end - 2)) + 8) ends.push(end);
    }
    return ends;
  }

  private matches(colors: Int32Array, palette: Palette): boolean {
    return colors.every((rgb, i) => (this.effort.left--, palette(i, colors.length) === rgb));
  }

  private tagFor(colors: Int32Array, shades: number): TagParts | undefined {
    const rainbow = RAINBOWS.find(({ palette }) => this.matches(colors, palette));
    if (rainbow) return rainbow.tag;
    for (let count = 2; count <= Math.min(MOST_STOPS, shades - 1) && this.effort.left > 0; count++) {
      const reds = this.channelStops(colors, count, 16);
      const greens = reds && this.channelStops(colors, count, 8);
      const blues = greens && this.channelStops(colors, count, 0);
      const stops = blues?.map((blue, i) => (reds![i]! << 16) | (greens![i]! << 8) | blue);
      if (stops && this.matches(colors, gradientPalette({ stops, phase: 0 }))) {
        return ["gradient", ...stops.map((rgb) => colorWithRgb(rgb)?.name ?? hexColor(rgb).toLowerCase())];
      }
    }
    return undefined;
  }

  /** One channel of `count` stops. Inner stops fall between code points, so each is estimated and then tried. */
  private channelStops(colors: Int32Array, count: number, shift: number): number[] | undefined {
    const step = (count - 1) / (colors.length - 1);
    const level = (i: number): number => (colors[i]! >> shift) & 255;
    const failed = new Set<number>();
    const fromStop = (leg: number, from: number, first: number): number[] | undefined => {
      if (leg === count - 1) return from === level(colors.length - 1) ? [from] : undefined;
      if (failed.has(leg * 256 + from) || this.effort.left < 0) return undefined;
      failed.add(leg * 256 + from);
      const share = (i: number): number => Math.fround(Math.fround(i * step) - leg);
      const last = Math.min(colors.length - 1, Math.floor((leg + 1) / step + 1e-9));
      const t = Math.max(share(last), 1 / 255);
      const estimate = Math.max(0, Math.min(255, Math.round(from + (level(last) - from) / t)));
      for (let tried = 0; tried <= 2 * Math.ceil(0.5 / t); tried++) {
        const to = estimate + (tried % 2 === 0 ? tried / 2 : -(tried + 1) / 2);
        let i = first;
        while (i <= last && to >= 0 && to <= 255 && mixChannel(share(i), from, to) === level(i)) i++;
        this.effort.left -= 4 + i - first;
        const rest = i > last ? fromStop(leg + 1, to, last + 1) : undefined;
        if (rest) return [from, ...rest];
      }
      return undefined;
    };
    return fromStop(0, level(0), 1);
  }
}

/** A painted stretch has a hex colour by its second run, and no run there is much longer than the next. */
function mayStart(runs: readonly Component[], at: number): boolean {
  const [first, second] = [runs[at] as TextComponent, runs[at + 1] as TextComponent];
  return second.style.color![0] === "#" && first.text.length <= 4 * second.text.length + 2;
}

const isColoredText = (run: Component): boolean => run.type === "text" && run.style.color !== undefined;

/** By the index of the first run. No gradient goes on into a run for whose index `interrupts` holds. */
export function findGradients(
  runs: readonly Component[],
  interrupts?: (at: number) => boolean,
): Map<number, Gradient> | undefined {
  let found: Map<number, Gradient> | undefined;
  const effort = { left: 200_000 };
  for (let first = 0, last; first < runs.length; first = last) {
    last = first + 1;
    if (!isColoredText(runs[first]!)) continue;
    while (last < runs.length && isColoredText(runs[last]!) && !interrupts?.(last)) last++;
    let search: Search | undefined;
    for (let start = first; start + FEWEST_RUNS <= last;) {
      if (mayStart(runs, start)) search ??= new Search(runs.slice(first, last) as TextComponent[], effort);
      const gradient = search?.from(start - first);
      if (gradient) (found ??= new Map()).set(start, { end: first + gradient.end, tag: gradient.tag });
      start = gradient ? first + gradient.end : start + 1;
    }
  }
  return found;
}
