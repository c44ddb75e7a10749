// The lines that a frame shows of a text.
import type { Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { runsOf } from "../../model/runs.js";
import { partsBetween } from "../../model/split.js";
import type { Style } from "../../model/style.js";
import { standInText } from "../../serializers/stand-in.js";
import { breakLines, type Line } from "../break-lines.js";
import type { Area } from "../options.js";
import type { Ruler } from "../ruler.js";
import type { Frame } from "./frames.js";

interface FrameLine {
  readonly line: Line;
  /** It does not fit, so the game does not show it. */
  readonly isHidden: boolean;
}

/** The lines of a text that inherits `style`. Text without any glyph still takes a line. */
function* wrapText(text: Component, style: Style, area: Area, ruler: Ruler): Generator<Line> {
  let isEmpty = true;
  for (const line of breakLines(runsOf(text, style), area.width, ruler)) {
    isEmpty = false;
    yield line;
  }
  if (isEmpty) yield { runs: [], isContinuation: false, followsSpace: false };
}

/** A sign shows only the part of each line that fits. */
function* signLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Generator<FrameLine> {
  let lineNumber = 0;
  for (const part of partsBetween(text, "\n")) {
    lineNumber++;
    for (const line of wrapText(part, frame.style, area, ruler))
      yield { line, isHidden: line.isContinuation || lineNumber > area.lines };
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
  let style = nameStyle;
  for (const part of partsBetween(text, "\n")) {
    for (const line of wrapText(part, style, area, ruler)) yield { line, isHidden: false };
    style = loreStyle;
  }
}

/** In a book, a form feed starts the next page, and only the first is shown. */
function* flowingLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Generator<FrameLine> {
  const pages = frame.surface === "book" ? partsBetween(text, "\f") : [text];
  let linesLeft = area.lines;
  for (const page of pages) {
    for (const line of wrapText(page, frame.style, area, ruler)) {
      yield { line, isHidden: linesLeft <= 0 };
      linesLeft--;
    }
    linesLeft = 0;
  }
}

function allLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Iterable<FrameLine> {
  if (area.isSign) return signLines(text, frame, area, ruler);
  if (frame.nameStyle) return itemLines(text, frame.nameStyle, frame.style, area, ruler);
  return flowingLines(text, frame, area, ruler);
}

export const textOfLine = ({ runs }: Line): string => runs.map(standInText).join("");

/** What stood between a line and the one before it. A word that was cut has nothing between its pieces. */
export function separatorBefore({ isContinuation, followsSpace }: Line): string {
  if (!isContinuation) return "\n";
  return followsSpace ? " " : "";
}

/** The lines that are shown. The first text that is hidden is reported. */
export function* shownLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Generator<Line> {
  let isReported = false;
  for (const { line, isHidden } of allLines(text, frame, area, ruler)) {
    if (!isHidden) {
      yield line;
      continue;
    }
    const value = textOfLine(line).trim();
    if (isReported || value === "") continue;
    ruler.call.lose("text", `what does not fit the frame is left out, beginning with ${show(value)}`, { value });
    isReported = true;
  }
}
