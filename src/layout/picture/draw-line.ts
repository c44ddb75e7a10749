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
/** A prime that is more than most lines are wide, so that each place has its own seed for obfuscated text. */
const SEEDS_PER_ROW = 1009;

/** Runs of text, sprites and heads, without `§` codes, and the place of their top left corner. */
export interface PlacedLine {
  readonly runs: readonly Component[];
  readonly x: number;
  readonly y: number;
  /** Text has a shadow unless its style says otherwise. */
  readonly hasShadow: boolean;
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
    private readonly layer: "shadow" | "text",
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
      // Bold and the shadow are both shifted by one pixel of the glyph, and Unifont's pixels are half the size.
      const pixelSize = font.boldWidthOf(codePoint);
      const cell = { width: advance - 1, boldWidth: style.bold ? pixelSize : 0, isItalic: style.italic === true };
      const hasInk = cell.width > 0 && !isBlank(character);
      if (hasInk) this.drawCharacter(character, cell, style, this.shiftOf(pixelSize), fill);
      this.x += advance + cell.boldWidth;
    }
  }

  private drawCharacter(character: string, cell: Cell, style: Style, shift: number, fill: string): void {
    const outline = this.outlineFor(character, cell, style);
    const x = this.x + shift;
    const y = this.line.y + shift;
    const width = cell.width + cell.boldWidth;
    this.canvas.markText(this.x, this.x + width);
    if (outline !== undefined) this.canvas.addShape(outline, x, y, fill);
    else this.canvas.addLetter({ character, width, isBold: cell.boldWidth > 0, isItalic: cell.isItalic }, x, y, fill);
  }

  /** A character's path data, or undefined if the viewer must draw the character. */
  private outlineFor(character: string, cell: Cell, style: Style): string | undefined {
    // The place is the seed, so that a glyph and its shadow agree.
    if (style.obfuscated) return scrambledOutline(cell, Math.round(this.x) + SEEDS_PER_ROW * this.line.y);
    const glyph = isDefaultFont(style.font) ? glyphOutline(character.codePointAt(0)!, cell) : undefined;
    return glyph ?? (isShownAsBox(character) ? boxOutline(cell) : undefined);
  }

  /** A sprite or a head. Its texture is not here, so it is a box. */
  private drawObject(run: Component, fill: string): void {
    const advance = this.ruler.advanceOf(run);
    const shift = this.shiftOf(1);
    const outline = boxOutline({ width: advance - 1, boldWidth: 0, isItalic: false });
    this.canvas.markText(this.x, this.x + advance - 1);
    this.canvas.addShape(outline, this.x + shift, this.line.y + shift, fill);
    this.x += advance;
  }

  /** An underline or a strikethrough, from `start` up to the pen. At the start of a line it begins a pixel early. */
  private drawRule(start: number, y: number, fill: string): void {
    // After negative advances the pen is left of `start`. A rectangle of negative width would erase what it overlaps.
    const left = Math.min(start, this.x);
    const right = Math.max(start, this.x);
    const x = left === this.line.x ? left - 1 : left;
    const shift = this.shiftOf(1);
    this.canvas.markText(left, right);
    this.canvas.addShape(outlineOf([{ x: 0, y, width: right - x, height: 1 }]), x + shift, this.line.y + shift, fill);
  }

  /** How far this layer is moved down and to the right. */
  private shiftOf(pixelSize: number): number {
    return this.layer === "shadow" ? pixelSize : 0;
  }
}

export function drawLine(line: PlacedLine, canvas: Canvas, ruler: Ruler): void {
  const shadowPen = new Pen(line, "shadow", canvas, ruler);
  for (const run of line.runs) shadowPen.drawRun(run, shadowFill(run.style, line.hasShadow));
  const textPen = new Pen(line, "text", canvas, ruler);
  for (const run of line.runs) textPen.drawRun(run, fillOf(colorOf(run.style)));
}
