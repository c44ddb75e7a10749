import { textOf, type Component } from "../model/component.js";
import { applyToRuns } from "../serializers/section-codes.js";
import { LINE_FEED, type Ruler } from "./ruler.js";

const SPACE = 32;
const OBJECT = 0xfffc;

/** From the first glyph of a line up to, but not including, its last. */
type Range = readonly [start: number, end: number];

function rangesOf(codePoints: readonly number[], advances: readonly number[], limit: number): Range[] {
  const ranges: Range[] = [];
  let [start, sum, lastSpace] = [0, 0, -1];
  for (let at = 0; at < codePoints.length; at++) {
    const codePoint = codePoints[at]!;
    if (codePoint === SPACE) lastSpace = at;
    const overflows = sum !== 0 && sum + advances[at]! > limit;
    sum += advances[at]!;
    if (codePoint !== LINE_FEED && !overflows) continue;
    const end = codePoint === LINE_FEED || lastSpace < 0 ? at : lastSpace;
    ranges.push([start, end]);
    start = codePoint === LINE_FEED || lastSpace >= 0 ? end + 1 : end;
    [at, sum, lastSpace] = [start - 1, 0, -1];
  }
  if (start < codePoints.length || codePoints.at(-1) === LINE_FEED) ranges.push([start, codePoints.length]);
  return ranges;
}

/** The runs of each line, as the game breaks them. `§` codes become style, since they must carry over the breaks. */
export function breakLines(runs: readonly Component[], limit: number, ruler: Ruler): Component[][] {
  const [codePoints, advances]: [number[], number[]] = [[], []];
  const take = (codePoint: number, advance: number): void => {
    codePoints.push(codePoint);
    advances.push(advance);
  };
  for (const run of runs) {
    if (run.type === "text") ruler.readText(run, { take }, true);
    else take(OBJECT, ruler.advanceOf(run));
  }

  const ranges = rangesOf(codePoints, advances, limit);
  const lines = ranges.map((): Component[] => []);
  let [glyph, line] = [0, 0];
  /** The line that the next glyph is on, or undefined if it is dropped. */
  function lineOfNext(): Component[] | undefined {
    while (line < ranges.length && ranges[line]![1] <= glyph) line++;
    return glyph++ >= (ranges[line]?.[0] ?? Infinity) ? lines[line] : undefined;
  }
  for (const run of applyToRuns(runs, ruler.call)) {
    if (run.type !== "text") {
      lineOfNext()!.push(run);
      continue;
    }
    let [current, start]: [Component[] | undefined, number] = [undefined, 0];
    for (let at = 0; at <= run.text.length; at += run.text.codePointAt(at)! > 0xffff ? 2 : 1) {
      const next = at < run.text.length ? lineOfNext() : undefined;
      if (next === current) continue;
      current?.push(textOf(run.text.slice(start, at), run.style));
      [current, start] = [next, at];
    }
  }
  return lines;
}
