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

interface FrameLine extends Line {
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
  let lineNumber = 0;
  for (const part of partsBetween(text, "\n")) {
    lineNumber++;
    for (const { runs, isContinuation } of wrapped(part, frame.style, area, ruler))
      yield { runs, isContinuation, isHidden: isContinuation || lineNumber > area.lines };
  }
}

/** An item's name and each line of its lore are texts of their own, with different styles to inherit. */
function* itemLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Generator<FrameLine> {
  let style = frame.nameStyle ?? frame.style;
  for (const part of partsBetween(text, "\n")) {
    for (const { runs, isContinuation } of wrapped(part, style, area, ruler))
      yield { runs, isContinuation, isHidden: false };
    style = frame.style;
  }
}

/** In a book, a form feed starts the next page, and only the first is shown. */
function* flowingLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Generator<FrameLine> {
  const pages = frame.surface === "book" ? partsBetween(text, "\f") : [text];
  let linesLeft = area.lines;
  for (const page of pages) {
    for (const { runs, isContinuation } of wrapped(page, frame.style, area, ruler)) {
      yield { runs, isContinuation, isHidden: linesLeft <= 0 };
      linesLeft--;
    }
    linesLeft = 0;
  }
}

function allLines(text: Component, frame: Frame, area: Area, ruler: Ruler): Iterable<FrameLine> {
  if (area.isSign) return signLines(text, frame, area, ruler);
  if (frame.nameStyle) return itemLines(text, frame, area, ruler);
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
