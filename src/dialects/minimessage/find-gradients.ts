// Finds the stretches of runs that a painting tag reproduces exactly.
import { rgbOf } from "../../model/color.js";
import type { Component, TextComponent } from "../../model/component.js";
import { codePointCount } from "../painting/paint.js";
import { paintingTagFor, type Budget } from "./fit-gradient.js";
import type { TagParts } from "./tag.js";

export interface Gradient {
  /** The index after its last run. */
  readonly end: number;
  readonly tag: TagParts;
}

const MIN_RUNS = 3;
/** Every end within this many runs of a start is tried. Further away, only a few places where the colour jumps are. */
const NEAR_ENDS = 40;
const FAR_ENDS = 8;
/** A message's budget grows with its coloured text, so the search takes linear time. */
const STEPS_PER_MESSAGE = 200_000;
const STEPS_PER_CODE_POINT = 32;

const isColoredText = (run: Component): boolean => run.type === "text" && run.style.color !== undefined;
const hasHexColor = (run: Component): boolean => run.style.color![0] === "#";

/** The largest difference in any channel. */
const distance = (a: number, b: number): number =>
  Math.max(...[16, 8, 0].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));

/** The search in one stretch of coloured text. */
class Search {
  /** The colour of each code point. */
  private readonly colors: Int32Array;
  /** Where each run starts in `colors`, and where the last one ends. */
  private readonly offsets = [0];
  /** How often the colour has changed up to each run. */
  private readonly changes = [0];

  constructor(
    private readonly runs: readonly TextComponent[],
    private readonly budget: Budget,
  ) {
    const { offsets, changes } = this;
    for (const { text } of runs) offsets.push(offsets.at(-1)! + codePointCount(text));
    this.colors = new Int32Array(offsets.at(-1)!);
    runs.forEach(({ style }, at) => {
      this.colors.fill(rgbOf(style.color!), offsets[at], offsets[at + 1]);
      if (at > 0) changes.push(changes.at(-1)! + Number(this.colorOf(at) !== this.colorOf(at - 1)));
    });
    budget.steps += STEPS_PER_CODE_POINT * this.colors.length;
  }

  /** The longest gradient that starts at a run. */
  gradientFrom(start: number): Gradient | undefined {
    if (this.budget.steps < 0 || !this.canStartAt(start)) return undefined;
    for (const end of this.possibleEnds(start).reverse()) {
      const shades = this.changes[end - 1]! - this.changes[start]! + 1;
      if (shades < MIN_RUNS) continue;
      const tag = paintingTagFor(this.colors.subarray(this.offsets[start], this.offsets[end]), shades, this.budget);
      if (tag) return { end, tag };
    }
    return undefined;
  }

  private colorOf(run: number): number {
    return this.colors[this.offsets[run]!]!;
  }

  private sizeOf(run: number): number {
    return this.offsets[run + 1]! - this.offsets[run]!;
  }

  /** A painted stretch has a hex colour by its second run, and its first run is not much longer than that one. */
  private canStartAt(run: number): boolean {
    return hasHexColor(this.runs[run + 1]!) && this.sizeOf(run) <= 2 * this.sizeOf(run + 1) + 1;
  }

  /** Whether the colour changes much more before a run than before the previous one. */
  private jumpsAt(run: number): boolean {
    const change = distance(this.colorOf(run), this.colorOf(run - 1));
    const previousChange = distance(this.colorOf(run - 1), this.colorOf(run - 2));
    return change > 2 * previousChange + 8;
  }

  private possibleEnds(start: number): number[] {
    const ends: number[] = [];
    for (let end = start + MIN_RUNS; end <= this.runs.length && ends.length < NEAR_ENDS + FAR_ENDS; end++) {
      this.budget.steps -= 4;
      const isNearStart = end - start < NEAR_ENDS;
      const isNearEnd = end >= this.runs.length - 1;
      if (isNearStart || isNearEnd || this.jumpsAt(end)) ends.push(end);
    }
    return ends;
  }
}

/** A looser `canStartAt` that counts no code points, so that most messages need no `Search`. */
function isWorthSearching(first: TextComponent, second: TextComponent): boolean {
  return hasHexColor(second) && first.text.length <= 4 * second.text.length + 2;
}

/** By the index of the first run. No gradient goes on into a run for whose index `interrupts` holds. */
export function findGradients(
  runs: readonly Component[],
  interrupts?: (at: number) => boolean,
): Map<number, Gradient> | undefined {
  let found: Map<number, Gradient> | undefined;
  const budget = { steps: STEPS_PER_MESSAGE };

  /** The runs from `from` up to `to` are all coloured text. */
  function searchStretch(texts: readonly TextComponent[], from: number, to: number): void {
    let search: Search | undefined;
    let start = from;
    while (start + MIN_RUNS <= to) {
      if (isWorthSearching(texts[start]!, texts[start + 1]!)) search ??= new Search(texts.slice(from, to), budget);
      const gradient = search?.gradientFrom(start - from);
      if (gradient) (found ??= new Map()).set(start, { end: from + gradient.end, tag: gradient.tag });
      start = gradient ? from + gradient.end : start + 1;
    }
  }

  let from = 0;
  while (from < runs.length) {
    let to = from + 1;
    if (isColoredText(runs[from]!)) {
      while (to < runs.length && isColoredText(runs[to]!) && !interrupts?.(to)) to++;
      searchStretch(runs as readonly TextComponent[], from, to);
    }
    from = to;
  }
  return found;
}
