// Draws one line as the game does: all shadows first, and then the text over them.
import { rgbOf } from "../../model/color.js";
import type { Component, TextComponent } from "../../model/component.js";
import type { Style } from "../../model/style.js";
import { isDefaultFont } from "../fonts.js";
import type { Ruler } from "../ruler.js";
import { fillOf, type Canvas } from "./canvas.js";
import { outlineOf } from "./outline.js";
import { boxOutline, glyphOutline, isBlank, isShownAsBox, scrambledOutline, type Cell } from "./shapes.js";

const STRIKETHROUGH_Y = 3.5;
const UNDERLINE_Y = 8;

/** Runs of text, sprites and heads, without `§` codes, and the place of their top left corner. */
export interface PlacedLine {
  readonly runs: readonly Component[];
  readonly x: number;
  readonly y: number;
}

const colorOf = ({ color = "white" }: Style): number => rgbOf(color);

/** A style's own shadow is drawn even where text has none by default. */
function shadowFill(style: Style, hasDefaultShadow: boolean): string | undefined {
  const { shadowColor } = style;
  if (shadowColor !== undefined) {
    const alpha = shadowColor >>> 24;
    return alpha === 0 ? undefined : fillOf(shadowColor & 0xffffff, alpha);
  }
  // The default shadow has a quarter of each channel.
  return hasDefaultShadow ? fillOf((colorOf(style) & 0xfcfcfc) >> 2) : undefined;
}

/** Draws a line's text or its shadow, from left to right. */
class Pen {
  private x: number;

  constructor(
    private readonly line: PlacedLine,
    private readonly isShadow: boolean,
    private readonly canvas: Canvas,
    private readonly ruler: Ruler,
  ) {
    this.x = line.x;
  }

  /** Without a fill, the pen only moves past the run. */
  drawRun(run: Component, fill: string | undefined): void {
    const start = this.x;
    if (fill === undefined) {
      this.x += this.ruler.widthOf([run]);
      return;
    }
    if (run.type === "text") this.drawText(run, fill);
    else this.drawObject(run, fill);
    if (run.style.strikethrough) this.drawRule(start, STRIKETHROUGH_Y, fill);
    if (run.style.underlined) this.drawRule(start, UNDERLINE_Y, fill);
  }

  private drawText({ text, style }: TextComponent, fill: string): void {
    const font = this.ruler.fonts(style.font);
    for (const character of text) {
      const codePoint = character.codePointAt(0)!;
      const advance = font.advanceOf(codePoint, false);
      // This is 1, or a half for Unifont's smaller pixels. Both bold and the shadow are shifted by it.
      const pixel = font.boldWidthOf(codePoint);
      const cell = { width: advance - 1, boldWidth: style.bold ? pixel : 0, isItalic: style.italic === true };
      if (cell.width > 0) this.drawCharacter(character, cell, style, this.isShadow ? pixel : 0, fill);
      this.x += advance + cell.boldWidth;
    }
  }

  private drawCharacter(character: string, cell: Cell, style: Style, shift: number, fill: string): void {
    const outline = this.outlineFor(character, cell, style);
    const x = this.x + shift;
    const y = this.line.y + shift;
    if (outline === undefined) {
      const width = cell.width + cell.boldWidth;
      this.canvas.addLetter({ character, width, isBold: cell.boldWidth > 0, isItalic: cell.isItalic }, x, y, fill);
    } else if (outline !== "") this.canvas.addShape(outline, x, y, fill);
  }

  /** A character's path data. It is empty for a space, and undefined if the viewer must draw the character. */
  private outlineFor(character: string, cell: Cell, style: Style): string | undefined {
    if (isBlank(character)) return "";
    // The place is the seed, so that a glyph and its shadow agree.
    if (style.obfuscated) return scrambledOutline(cell, Math.round(this.x) + 1009 * this.line.y);
    const glyph = isDefaultFont(style.font) ? glyphOutline(character.codePointAt(0)!, cell) : undefined;
    return glyph ?? (isShownAsBox(character) ? boxOutline(cell) : undefined);
  }

  /** A sprite or a head. Its texture is not here, so it is a box. */
  private drawObject(run: Component, fill: string): void {
    const advance = this.ruler.advanceOf(run);
    const shift = this.isShadow ? 1 : 0;
    const outline = boxOutline({ width: advance - 1, boldWidth: 0, isItalic: false });
    this.canvas.addShape(outline, this.x + shift, this.line.y + shift, fill);
    this.x += advance;
  }

  /** An underline or a strikethrough, from `start` up to the pen. At the start of a line it begins a pixel early. */
  private drawRule(start: number, y: number, fill: string): void {
    const left = start === this.line.x ? start - 1 : start;
    const shift = this.isShadow ? 1 : 0;
    const outline = outlineOf([{ x: 0, y, width: this.x - left, height: 1 }]);
    this.canvas.addShape(outline, left + shift, this.line.y + shift, fill);
  }
}

export function drawLine(line: PlacedLine, hasDefaultShadow: boolean, canvas: Canvas, ruler: Ruler): void {
  const shadowPen = new Pen(line, true, canvas, ruler);
  for (const run of line.runs) shadowPen.drawRun(run, shadowFill(run.style, hasDefaultShadow));
  const textPen = new Pen(line, false, canvas, ruler);
  for (const run of line.runs) textPen.drawRun(run, fillOf(colorOf(run.style)));
}
