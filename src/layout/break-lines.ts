import { textOf, type Component, type TextComponent } from "../model/component.js";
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
function lineRanges(glyphs: Glyphs, limit: number): LineRange[] {
  const ranges: LineRange[] = [];
  let start = 0;
  for (let line = lineFrom(glyphs, start, limit); line; line = lineFrom(glyphs, start, limit)) {
    ranges.push(line);
    start = line.next;
  }
  const end = glyphs.codePoints.length;
  if (start < end || glyphs.codePoints.at(-1) === LINE_FEED) ranges.push({ start, end });
  return ranges;
}

/** Puts each run on the line that its glyphs are on, and cuts a run that is on several. */
function cutIntoLines(runs: readonly Component[], ranges: readonly LineRange[]): Component[][] {
  const lines = ranges.map((): Component[] => []);
  let glyphIndex = 0;
  let lineIndex = 0;

  /** The line that the next glyph is on, or undefined if it is dropped. */
  function lineOfNextGlyph(): Component[] | undefined {
    const glyph = glyphIndex++;
    while (lineIndex < ranges.length && ranges[lineIndex]!.end <= glyph) lineIndex++;
    const range = ranges[lineIndex];
    return range && glyph >= range.start ? lines[lineIndex] : undefined;
  }

  function addText({ text, style }: TextComponent): void {
    let line: Component[] | undefined;
    let start = 0;
    for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) {
      const nextLine = lineOfNextGlyph();
      if (nextLine === line) continue;
      line?.push(textOf(text.slice(start, at), style));
      line = nextLine;
      start = at;
    }
    line?.push(textOf(text.slice(start), style));
  }

  for (const run of runs) {
    if (run.type === "text") addText(run);
    else lineOfNextGlyph()!.push(run);
  }
  return lines;
}

/** The runs of each line, as the game breaks them. `§` codes become style, since they must carry over the breaks. */
export function breakLines(runs: readonly Component[], limit: number, ruler: Ruler): Component[][] {
  const glyphs = new Glyphs();
  for (const run of runs) {
    if (run.type === "text") ruler.readText(run, glyphs, true);
    else glyphs.addGlyph(OBJECT, ruler.advanceOf(run));
  }
  return cutIntoLines(applyToRuns(runs, ruler.call), lineRanges(glyphs, limit));
}
