// The `svg` writer. The text is drawn first, because it decides the size of the frame behind it.
import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { sideBySide, textOf, type Component } from "../../model/component.js";
import type { Line } from "../break-lines.js";
import { areaOf, type Area } from "../options.js";
import { Ruler } from "../ruler.js";
import type { Size } from "./backdrops.js";
import { Canvas, escapeXml, FALLBACK_FONT, fillOf, type Extent } from "./canvas.js";
import { drawableRuns } from "./content.js";
import { drawLine } from "./draw-line.js";
import { frameNamed, type Frame } from "./frames.js";
import { separatorBefore, shownLines, textOfLine } from "./lines.js";
import { checkPositive, type SvgWriteOptions } from "./options.js";
import { outlineOf } from "./outline.js";

const DEFAULT_SCALE = 2;
const HEADING_Y = 3;

/** A frame's lines once they are drawn. */
interface DrawnText extends Size {
  readonly elements: string;
  readonly extent: Extent;
  /** The same lines as escaped text, for screen readers. */
  readonly title: string;
}

function textAreaOf(frame: Frame, options: SvgWriteOptions, call: Call): Area {
  const area = areaOf(frame.surface ?? Infinity, options, call);
  return { ...area, width: checkPositive("width", options.width) ?? area.width };
}

function indentOf(line: Line, lineWidth: number, frame: Frame, area: Area): number {
  if (area.isSign) return Math.floor(area.width / 2) - Math.floor(lineWidth / 2);
  return line.isContinuation ? (frame.indent ?? 0) : 0;
}

/** The distance from the top of the first line to the top of the line at `index`. */
function topOfLine(index: number, { lineHeight, gapAfterFirstLine = 0 }: Frame): number {
  return index * lineHeight + (index > 0 ? gapAfterFirstLine : 0);
}

function drawText(text: Component, frame: Frame, area: Area, ruler: Ruler): DrawnText {
  const { padding, hasShadow } = frame;
  const canvas = new Canvas(ruler.call);
  const title = new TextBuffer(ruler.call);
  let lineCount = 0;
  let widest = 0;
  for (const line of shownLines(text, frame, area, ruler)) {
    const lineWidth = Math.ceil(ruler.widthOf(line.runs));
    const x = padding.left + indentOf(line, lineWidth, frame, area);
    const y = padding.top + topOfLine(lineCount, frame);
    drawLine({ runs: line.runs, x, y, hasShadow }, canvas, ruler);
    if (lineCount > 0) title.add(escapeXml(separatorBefore(line)));
    title.add(escapeXml(textOfLine(line)));
    widest = Math.max(widest, lineWidth);
    lineCount++;
  }
  const linesInFrame = Number.isFinite(area.lines) ? area.lines : lineCount;
  return {
    elements: canvas.finish(),
    extent: canvas.textExtent,
    title: title.toString(),
    width: frame.surface ? area.width : widest,
    height: topOfLine(linesInFrame - 1, frame) + frame.lineHeight,
  };
}

function drawFrame({ backdrop, heading, padding }: Frame, size: Size, ruler: Ruler): string {
  const canvas = new Canvas(ruler.call);
  for (const patch of backdrop?.(size) ?? []) canvas.addShape(outlineOf([patch]), 0, 0, fillOf(patch.rgb));
  if (heading) drawLine({ runs: [textOf(heading)], x: padding.left, y: HEADING_Y, hasShadow: true }, canvas, ruler);
  return canvas.finish();
}

/**
 * The stretch that the picture shows, of a frame that is `width` wide. A pack's widths can move text past the frame's
 * edge. If the frame grows with its text, the picture grows to show that too. Any other picture keeps its size.
 */
function shownExtent(text: Extent, width: number, { surface, padding }: Frame, call: Call): Extent {
  if (surface) {
    if (text.left < 0 || text.right > width)
      call.lose("text", "text is cut off: it reaches past the edge of the frame");
    return { left: 0, right: width };
  }
  return {
    left: Math.min(0, Math.floor(text.left - padding.left)),
    right: Math.max(width, Math.ceil(text.right + padding.right)),
  };
}

function openingTag({ left, right }: Extent, height: number, scale: number): string {
  const width = right - left;
  const size = `width="${width * scale}" height="${height * scale}" viewBox="${left} 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" ${FALLBACK_FONT}>`;
}

export function writeSvg(component: Component, options: SvgWriteOptions, call: Call): string {
  const frame = frameNamed(options.frame);
  const scale = checkPositive("scale", options.scale) ?? DEFAULT_SCALE;
  const area = textAreaOf(frame, options, call);
  const ruler = new Ruler(options, call);
  const runs = drawableRuns(component, area, options, ruler);
  const text = drawText(sideBySide(runs), frame, area, ruler);
  const { top, right, bottom, left } = frame.padding;
  const size = { width: left + text.width + right, height: top + text.height + bottom };
  const opening = openingTag(shownExtent(text.extent, size.width, frame, call), size.height, scale);
  const picture = `${opening}<title>${text.title}</title>${drawFrame(frame, size, ruler)}${text.elements}</svg>`;
  call.checkOutput(picture.length);
  return picture;
}
