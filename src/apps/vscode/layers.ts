// Chooses what to paint in one editor. VS Code slows down with every decoration type, and gradients have thousands of
// colours, so only the lines on the screen and around it are painted.
import type { DecorationRenderOptions } from "vscode";
import type { Position, Range } from "vscode-languageclient";
import { backgroundLook, textLook, type StyledRange } from "./looks.js";

/** The lines that are painted above and below the screen, so that they are ready when they scroll in. */
const MARGIN = 60;
/** With this many layers, the margin gets no new ones. VS Code searches all decoration types to dispose of one. */
const MAX_LAYERS_WITH_MARGIN = 300;
/** With this many, the screen gets no new ones either, and the rest of its text keeps the theme's colours. */
const MAX_LAYERS = 1500;

/** All the ranges that have one look. Each layer is drawn as one decoration type. */
export interface Layer {
  readonly look: DecorationRenderOptions;
  readonly ranges: Range[];
}

export interface View {
  /** There are several where lines are folded away. */
  readonly visibleRanges: readonly Range[];
  readonly selections: readonly Range[];
}

/** It is 0 for a line on the screen, and infinite for one that is folded away between those. */
function linesFromScreen(line: number, visibleRanges: readonly Range[]): number {
  const top = visibleRanges[0]?.start.line ?? Infinity;
  const bottom = visibleRanges.at(-1)?.end.line ?? -Infinity;
  if (line < top) return top - line;
  if (line > bottom) return line - bottom;
  return visibleRanges.some(({ start, end }) => start.line <= line && line <= end.line) ? 0 : Infinity;
}

/** The styles on the screen and in its margin, nearest first. */
function nearScreen(styles: readonly StyledRange[], visibleRanges: readonly Range[]): StyledRange[] {
  const distanceOf = ({ range }: StyledRange): number => linesFromScreen(range.start.line, visibleRanges);
  return styles.filter((style) => distanceOf(style) <= MARGIN).sort((a, b) => distanceOf(a) - distanceOf(b));
}

const compare = (a: Position, b: Position): number => a.line - b.line || a.character - b.character;
const isBefore = (a: Position, b: Position): boolean => compare(a, b) < 0;

/** A background would hide the selection, so selected text gets none. A cursor splits the range, to get its gap. */
function unselectedParts(range: Range, selections: readonly Range[]): Range[] {
  const cuts = selections
    .filter(({ start, end }) => isBefore(start, range.end) && isBefore(range.start, end))
    .sort((a, b) => compare(a.start, b.start));
  const parts: Range[] = [];
  let start = range.start;
  for (const cut of cuts) {
    if (isBefore(start, cut.start)) parts.push({ start, end: cut.start });
    start = cut.end;
  }
  if (isBefore(start, range.end)) parts.push({ start, end: range.end });
  return parts;
}

/** The layers by a key that is the same for equal looks. */
export function layersOf(styles: readonly StyledRange[], view: View): Map<string, Layer> {
  const layers = new Map<string, Layer>();

  function add(look: DecorationRenderOptions, range: Range): void {
    const isOnScreen = linesFromScreen(range.start.line, view.visibleRanges) === 0;
    const limit = isOnScreen ? MAX_LAYERS : MAX_LAYERS_WITH_MARGIN;
    const key = JSON.stringify(look);
    const layer = layers.get(key);
    if (layer) layer.ranges.push(range);
    else if (layers.size < limit) layers.set(key, { look, ranges: [range] });
  }

  for (const style of nearScreen(styles, view.visibleRanges)) {
    add(textLook(style), style.range);
    if (!style.backgrounds) continue;
    for (const part of unselectedParts(style.range, view.selections)) {
      const startsAtCursor = view.selections.some(({ end }) => compare(end, part.start) === 0);
      add(backgroundLook(style, startsAtCursor), part);
    }
  }
  return layers;
}
