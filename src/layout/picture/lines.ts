// The lines that a frame shows of a text.
import type { Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { runsOf } from "../../model/runs.js";
import { splitAt } from "../../model/split.js";
import type { Style } from "../../model/style.js";
import { standInText } from "../../serializers/stand-in.js";
import { breakLines, type Line } from "../break-lines.js";
import type { Area } from "../options.js";
import type { Ruler } from "../ruler.js";
import type { Frame } from "./frames.js";

export interface FrameLine extends Line {
  /** It does not fit, so the game does not show it. */
  readonly isHidden: boolean;
}

/** Text without any glyph still takes a line. */
function* wrapped(text: Component, style: Style, area: Area, ruler: Ruler): Generator<Line> {
  let isEmpty = true;
  for (const line of breakLines(runsOf(text, style), area.width, ruler)) {
    isEmpty = false;
    yield line;
  }
  if (isEmpty) yield { runs: [], isContinuation: false };
}

/** A sign shows only the part of each line that fits. */
function* signLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Generator<FrameLine> {
  for (const [index, part] of splitAt(text, "\n").entries()) {
    for (const line of wrapped(part, frame.style, area, ruler))
      yield { ...line, isHidden: line.isContinuation || index >= area.lines };
  }
}

/** An item's name and each line of its lore are texts of their own, with different styles to inherit. */
function* itemLines(
  text: Component,
  nameStyle: Style,
  loreStyle: Style,
  area: Area,
  ruler: Ruler,
): Generator<FrameLine> {
  for (const [index, part] of splitAt(text, "\n").entries()) {
    for (const line of wrapped(part, index === 0 ? nameStyle : loreStyle, area, ruler))
      yield { ...line, isHidden: false };
  }
}

/** In a book, a form feed starts the next page, and only the first is shown. */
function* flowingLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Generator<FrameLine> {
  const pages = frame.surface === "book" ? splitAt(text, "\f") : [text];
  let count = 0;
  for (const [index, page] of pages.entries()) {
    for (const line of wrapped(page, frame.style, area, ruler)) {
      count++;
      yield { ...line, isHidden: index > 0 || count > area.lines };
    }
  }
}

function allLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Iterable<FrameLine> {
  if (area.isSign) return signLines(text, frame, area, ruler);
  if (frame.nameStyle) return itemLines(text, frame.nameStyle, frame.style, area, ruler);
  return flowingLines(text, frame, area, ruler);
}

export const textOfLine = ({ runs }: Line): string => runs.map(standInText).join("");

/** The lines that are shown. The first text that is hidden is reported. */
export function* shownLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Generator<Line> {
  let isReported = false;
  for (const line of allLines(text, frame, area, ruler)) {
    if (!line.isHidden) yield line;
    else if (!isReported && textOfLine(line).trim() !== "") {
      const value = textOfLine(line).trim();
      ruler.call.lose("text", `what does not fit the frame is left out, beginning with ${show(value)}`, { value });
      isReported = true;
    }
  }
}
