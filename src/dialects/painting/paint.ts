import type { Call } from "../../core/context.js";
import { PLACEHOLDER_OR_ARGUMENT, writtenSlots } from "../../core/filler.js";
import { costOfStyle } from "../../core/run-cost.js";
import { hexColor } from "../../model/color.js";
import { restyled, textOf, type Component, type TextComponent } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { COMPONENT_COST } from "../../model/limits.js";
import { runsOf } from "../../model/runs.js";
import { inherit, type Style } from "../../model/style.js";
import type { Palette } from "./palette.js";

/** A painting tag and the runs that it contains. Those without a colour of their own get one from it. */
export interface Painter {
  readonly palette: Palette;
  readonly start: number;
  end: number;
}

/** How many UTF-16 units the code point at `at` takes. */
export const widthAt = (text: string, at: number): number => (text.codePointAt(at)! > 0xffff ? 2 : 1);

export function codePointCount(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += widthAt(text, at)) count++;
  return count;
}

export interface Painting {
  /** In the order that they open. */
  readonly painters: readonly Painter[];
  /** Content other than text takes a step of every open palette, even where it has a colour of its own. */
  readonly countsAll?: boolean;
  /** A last step over the painted runs. */
  readonly finish?: (runs: Component[], call: Call) => Component[];
}

/** The painted tree. In a template it is painted again after each fill. */
export function paintedTree(runs: readonly Component[], painting: Painting, call: Call): Component {
  const { finish = (painted) => painted } = painting;
  const tree = treeOf(finish(paint(runs, painting, call), call));
  call.repaints?.set(tree, (fill, filling, unfilled) =>
    treeOf(finish(paint(runs.map(fill), painting, filling, unfilled), filling)),
  );
  return tree;
}

/** Where `text` has placeholders that someone else fills later: the end of each, by its start. */
export function unfilledPlaceholdersIn(
  text: string,
  unfilled: ReadonlySet<string> | undefined,
): Map<number, number> | undefined {
  if (!unfilled?.size) return undefined;
  const ends = new Map<number, number>();
  for (const { original, start, end } of writtenSlots(text, PLACEHOLDER_OR_ARGUMENT)) {
    // The dollar sign of `${name}` stands before the slot.
    if (unfilled.has(`$${original}`)) ends.set(start - 1, end);
    else if (unfilled.has(original)) ends.set(start, end);
  }
  return ends;
}

/** How many steps of a palette a piece takes: one for each code point, and one for any other content. */
function sizeOf(piece: Component): number {
  if (piece.children.length > 0) return runsOf(piece).reduce((size, run) => size + sizeOf(run), 0);
  return piece.type === "text" ? codePointCount(piece.text) : 1;
}

/** Paints in one pass, so that nested painters cost no more than one. A piece is a run, or what a fill made of one. */
function paint(
  pieces: readonly Component[],
  { painters, countsAll = false }: Painting,
  call: Call,
  unfilled?: ReadonlySet<string>,
): Component[] {
  const sizeBefore = [0];
  let total = 0;
  for (const piece of pieces) sizeBefore.push((total += sizeOf(piece)));

  const canvas = new Canvas(countsAll, call, unfilled);
  let next = 0;
  for (let index = 0; index < pieces.length; index++) {
    canvas.closePaintersAt(index);
    while (next < painters.length && painters[next]!.start === index) {
      const painter = painters[next++]!;
      if (painter.end > index) canvas.openPainter(painter, sizeBefore[painter.end]! - sizeBefore[index]!);
    }
    canvas.add(pieces[index]!);
  }
  return canvas.runs;
}

interface OpenPainter extends Painter {
  /** How many steps its palette has. */
  readonly size: number;
  /** The canvas's position at which the palette has its first step. */
  origin: number;
}

/** Collects runs, and gives each that has no colour one from the innermost open painter. */
class Canvas {
  readonly runs: Component[] = [];
  private readonly open: OpenPainter[] = [];
  /** How many steps every open painter has seen go by. */
  private position = 0;

  constructor(
    private readonly countsAll: boolean,
    private readonly call: Call,
    private readonly unfilled: ReadonlySet<string> | undefined,
  ) {}

  openPainter({ palette, start, end }: Painter, size: number): void {
    // An open painter and its palette take about the memory of a component.
    this.call.chargeMemory(COMPONENT_COST);
    this.open.push({ palette, start, end, size, origin: this.position });
  }

  closePaintersAt(index: number): void {
    while (this.open.length > 0 && this.open.at(-1)!.end <= index) this.open.pop();
  }

  add(piece: Component): void {
    if (piece.children.length > 0) return runsOf(piece).forEach((run) => this.add(run));
    const painter = this.open.at(-1);
    if (!painter || piece.style.color !== undefined) this.addUnpainted(piece);
    else if (piece.type === "text") this.paintText(piece, painter);
    else this.paintContent(piece, painter);
  }

  private addUnpainted(run: Component): void {
    this.runs.push(run);
    if (run.type === "text" || this.countsAll) this.position += sizeOf(run);
  }

  private paintContent(run: Component, painter: OpenPainter): void {
    const rgb = painter.palette(this.position - painter.origin, painter.size);
    this.runs.push(restyled(run, this.colored(run.style, rgb, costOfStyle(run.style))));
    // Unless all content counts, only the painter that coloured it moves on a step.
    if (this.countsAll) this.position++;
    else painter.origin--;
  }

  /** Neighbours that come out the same stay one run, so a long gradient has no more runs than colours. */
  private paintText({ text, style }: TextComponent, { palette, size, origin }: OpenPainter): void {
    const styleCost = costOfStyle(style);
    const placeholderEnds = unfilledPlaceholdersIn(text, this.unfilled);
    let placeholderEnd = 0;
    let runStart = 0;
    let runRgb = -1;
    for (let at = 0; at < text.length; at += widthAt(text, at)) {
      const rgb = palette(this.position++ - origin, size);
      if (at < placeholderEnd) continue;
      placeholderEnd = placeholderEnds?.get(at) ?? 0;
      if (rgb === runRgb) continue;
      if (at > 0) this.runs.push(textOf(text.slice(runStart, at), this.colored(style, runRgb, styleCost)));
      runStart = at;
      runRgb = rgb;
    }
    if (text !== "") this.runs.push(textOf(text.slice(runStart), this.colored(style, runRgb, styleCost)));
  }

  /** The style of a new run. The caller works out `styleCost` once for all the runs that it cuts from one text. */
  private colored(style: Style, rgb: number, styleCost: number): Style {
    this.call.chargeExpansion(COMPONENT_COST);
    this.call.chargeMemory(styleCost);
    return inherit({ color: hexColor(rgb) }, style);
  }
}
