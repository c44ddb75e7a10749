// Pixels as SVG path data.
import type { Glyph } from "../font/glyphs.js";

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** How far italic text leans to the right for each pixel of its height. */
export const SLANT = 0.25;

/** How far the game moves a point of italic text to the right, at `y` pixels below the top of its line. */
export const slantAt = (y: number): number => 1 - SLANT * y;

/** A glyph's ink. A stretch of ink in a row extends the rectangle above it, if that has the same sides. */
export function rectanglesOf({ top, rows }: Glyph): Rectangle[] {
  const rectangles: Rectangle[] = [];
  rows.forEach((row, rowIndex) => {
    const y = top + rowIndex;
    for (const stretch of row.matchAll(/#+/g)) {
      const x = stretch.index;
      const width = stretch[0].length;
      const isRightAbove = (other: Rectangle): boolean =>
        other.x === x && other.width === width && other.y + other.height === y;
      const index = rectangles.findIndex(isRightAbove);
      const above = rectangles[index];
      if (above) rectangles[index] = { ...above, height: above.height + 1 };
      else rectangles.push({ x, y, width, height: 1 });
    }
  });
  return rectangles;
}

/** The four sides of an empty box as high as a capital. */
export function boxOf(width: number): Rectangle[] {
  return [
    { x: 0, y: 0, width, height: 1 },
    { x: 0, y: 6, width, height: 1 },
    { x: 0, y: 0, width: 1, height: 7 },
    { x: width - 1, y: 0, width: 1, height: 7 },
  ];
}

/**
 * Path data for rectangles, relative to the current point. The game draws bold text twice, side by side, which comes to
 * the same as making each rectangle wider by `boldWidth`.
 */
export function outlineOf(rectangles: readonly Rectangle[], boldWidth = 0, isItalic = false): string {
  let outline = "";
  let penX = 0;
  let penY = 0;
  for (const { x, y, width, height } of rectangles) {
    const left = isItalic ? x + slantAt(y) : x;
    const across = width + boldWidth;
    const down = isItalic ? `l${-SLANT * height} ${height}` : `v${height}`;
    outline += `m${left - penX} ${y - penY}h${across}${down}h${-across}z`;
    // Closing a shape takes the pen back to where the shape began.
    penX = left;
    penY = y;
  }
  return outline;
}
