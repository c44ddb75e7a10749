// Checks what a program passes to a document. Each function gives its argument back.
import { invalidOption } from "../core/context.js";
import { colorFrom, type Color } from "../model/color.js";
import type { Span } from "../model/source.js";

const isOffset = (offset: number | undefined): boolean => Number.isInteger(offset) && offset! >= 0;

export const checkText = (text: string): string =>
  typeof text === "string" ? text : invalidOption("the text", text, "a string");

export const checkOffset = (offset: number): number =>
  isOffset(offset) ? offset : invalidOption("the offset", offset, "a whole number from 0 up");

export function checkSpan(span: Span): Span {
  const isSpan = isOffset(span?.start) && isOffset(span.end) && span.start <= span.end;
  return isSpan ? span : invalidOption("the span", span, "{ start, end }, two offsets in order");
}

export function checkColor(color: Color): Color {
  const known = typeof color === "string" ? colorFrom(color) : undefined;
  return known ?? invalidOption("the colour", color, "one of the game's names or #rrggbb");
}
