import { textOf, type Component } from "../model/component.js";
import { applyToRuns } from "../serializers/section-codes.js";
import { LINE_FEED, type GlyphReader, type Ruler } from "./ruler.js";

const SPACE = 32;
/** The object replacement character, which stands for content other than text. */
const OBJECT = 0xfffc;

/** The glyphs of a text, as two lists of equal length. */
class Glyphs implements GlyphReader {
  readonly codePoints: number[] = [];
  readonly advances: number[] = [];

  addGlyph(codePoint: number, advance: number): void {
    this.codePoints.push(codePoint);
    this.advances.push(advance);
  }
}

/** The indexes of a line's glyphs, from `start` up to but not including `end`. */
interface LineRange {
  readonly start: number;
  readonly end: number;
}

/** The line from `start`, and where the next one starts. It is undefined if the rest fits without a break. */
function lineFrom(glyphs: Glyphs, start: number, limit: number): (LineRange & { next: number }) | undefined {
  const { codePoints, advances } = glyphs;
  let width = 0;
  let lastSpace = -1;
  for (let at = start; at < codePoints.length; at++) {
    if (codePoints[at] === LINE_FEED) return { start, end: at, next: at + 1 };
    if (codePoints[at] === SPACE) lastSpace = at;
    const overflows = width !== 0 && width + advances[at]! > limit;
    if (overflows && lastSpace >= 0) return { start, end: lastSpace, next: lastSpace + 1 };
    if (overflows) return { start, end: at, next: at };
    width += advances[at]!;
  }
  return undefined;
}

/** The line feed or the space at which a line ends is in no range. */
function* lineRanges(glyphs: Glyphs, limit: number): Generator<LineRange> {
  let start = 0;
  for (let line = lineFrom(glyphs, start, limit); line; line = lineFrom(glyphs, start, limit)) {
    yield line;
    start = line.next;
  }
  const end = glyphs.codePoints.length;
  if (start < end || glyphs.codePoints.at(-1) === LINE_FEED) yield { start, end };
}

/** Goes through runs that have no `§` codes, glyph by glyph. */
class RunCursor {
  private glyphIndex = 0;
  private runIndex = 0;
  /** The place in the current run's text. */
  private offset = 0;

  constructor(private readonly runs: readonly Component[]) {}

  /** The runs from here up to the glyph at `end`. A run that goes on past it is cut. */
  takeUpTo(end: number): Component[] {
    const taken: Component[] = [];
    while (this.glyphIndex < end) taken.push(this.takeFromRun(end));
    return taken;
  }

  private takeFromRun(end: number): Component {
    const run = this.runs[this.runIndex]!;
    if (run.type !== "text") {
      this.glyphIndex++;
      this.runIndex++;
      return run;
    }
    const { text, style } = run;
    const start = this.offset;
    while (this.offset < text.length && this.glyphIndex < end) {
      this.offset += text.codePointAt(this.offset)! > 0xffff ? 2 : 1;
      this.glyphIndex++;
    }
    const piece = text.slice(start, this.offset);
    if (this.offset === text.length) {
      this.runIndex++;
      this.offset = 0;
    }
    return piece.length === text.length ? run : textOf(piece, style);
  }
}

export interface Line {
  readonly runs: Component[];
  /** It goes on from a line that overflowed, and not from a line feed. */
  readonly isContinuation: boolean;
  /** The break before it dropped a space. */
  readonly followsSpace: boolean;
}

/**
 * The lines as the game breaks them. `§` codes become style, since they must carry over the breaks. The lines come one
 * at a time, because a list of a million would not fit a small heap.
 */
export function* breakLines(runs: readonly Component[], limit: number, ruler: Ruler): Generator<Line> {
  const glyphs = new Glyphs();
  for (const run of runs) {
    if (run.type === "text") ruler.readText(run, glyphs, true);
    else glyphs.addGlyph(OBJECT, ruler.advanceOf(run));
  }
  const cursor = new RunCursor(applyToRuns(runs, ruler.call));
  for (const { start, end } of lineRanges(glyphs, limit)) {
    // What lies between two lines is dropped.
    cursor.takeUpTo(start);
    const previous = glyphs.codePoints[start - 1];
    const isContinuation = start > 0 && previous !== LINE_FEED;
    yield { runs: cursor.takeUpTo(end), isContinuation, followsSpace: previous === SPACE };
  }
}
