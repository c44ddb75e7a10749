// The SVG elements of a picture. All lengths are in the game's pixels.
import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { hexColor } from "../../model/color.js";
import { slantAt, SLANT } from "./outline.js";

/** The capitals of the pixel font stand on this line. */
const BASELINE = 7;

/** The game takes what its own font lacks from Unifont. A rasteriser may not know which font `sans-serif` means. */
export const FALLBACK_FONT = 'font-family="Unifont, Arial, DejaVu Sans, sans-serif" font-size="8"';

/** Control characters but tabs and line breaks, lone surrogates and two non-characters make an XML document invalid. */
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\p{Cs}\ufffe\uffff]/gu;

/** Line breaks are escaped too, so that a picture is one line of a file. */
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "\n": "&#10;",
  "\r": "&#13;",
};

export function escapeXml(text: string): string {
  return text.replace(NOT_IN_XML, "\ufffd").replace(/[&<>\n\r]/g, (character) => ENTITIES[character]!);
}

/** The attributes that fill a shape with a colour. `alpha` is from 0 to 255. */
export function fillOf(rgb: number, alpha = 255): string {
  const fill = `fill="${hexColor(rgb)}"`;
  return alpha === 255 ? fill : `${fill} fill-opacity="${Number((alpha / 255).toFixed(3))}"`;
}

/** A character that the viewer draws, in one of its own fonts. */
export interface Letter {
  readonly character: string;
  readonly width: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

/** A stretch of the x axis. */
export interface Extent {
  readonly left: number;
  readonly right: number;
}

/** Collects elements in the order in which they are painted. Neighbouring shapes of one fill share a path. */
export class Canvas {
  /** Where text was drawn. A pack's negative advances can put it outside its line. */
  readonly textExtent = { left: Infinity, right: -Infinity };
  private readonly out: TextBuffer;
  private fillOfOpenPath: string | undefined = undefined;

  constructor(call: Call) {
    this.out = new TextBuffer(call);
  }

  markText(left: number, right: number): void {
    this.textExtent.left = Math.min(this.textExtent.left, left);
    this.textExtent.right = Math.max(this.textExtent.right, right);
  }

  /** `outline` is path data that is relative to `x` and `y`. */
  addShape(outline: string, x: number, y: number, fill: string): void {
    if (fill !== this.fillOfOpenPath) {
      this.endPath();
      this.out.add(`<path ${fill} d="`);
      this.fillOfOpenPath = fill;
    }
    this.out.add(`M${x} ${y}${outline}`);
  }

  addLetter({ character, width, isBold, isItalic }: Letter, x: number, y: number, fill: string): void {
    this.endPath();
    const place = isItalic
      ? `transform="matrix(1 0 ${-SLANT} 1 ${x + slantAt(BASELINE)} ${y + BASELINE})"`
      : `x="${x}" y="${y + BASELINE}"`;
    const weight = isBold ? ' font-weight="bold"' : "";
    const size = `textLength="${width}" lengthAdjust="spacingAndGlyphs"`;
    this.out.add(`<text ${place} ${size} ${fill}${weight}>${escapeXml(character)}</text>`);
  }

  finish(): string {
    this.endPath();
    return this.out.toString();
  }

  private endPath(): void {
    if (this.fillOfOpenPath !== undefined) this.out.add('"/>');
    this.fillOfOpenPath = undefined;
  }
}
