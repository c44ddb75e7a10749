import { write } from "../core/call.js";
import { textOf, type Component } from "../model/component.js";
import { treeOf } from "../model/group.js";
import { runsOf } from "../model/runs.js";
import { splitAt } from "../model/split.js";
import { applyToRuns } from "../serializers/section-codes.js";
import { breakLines } from "./break-lines.js";
import { areaOf, type Area, type LayoutOptions, type Surface } from "./options.js";
import { Ruler } from "./ruler.js";

/** Checks the arguments of a layout function, and does its work within the limits of one call. */
export function runLayout<Result>(
  component: Component,
  width: number | Surface,
  options: LayoutOptions,
  work: (area: Area, ruler: Ruler) => Result,
): Result {
  return write((_, __, call) => work(areaOf(width, options, call), new Ruler(options, call)), component, options);
}

export const linesIn = (component: Component, { width, hasNoHeads }: Area, ruler: Ruler): Component[][] =>
  breakLines(ruler.shownRuns(component, hasNoHeads), width, ruler);

const joinLines = (lines: readonly (readonly Component[])[]): Component =>
  treeOf(lines.flatMap((line, index) => (index > 0 ? [textOf("\n"), ...line] : line)));

/**
 * The width of the widest line in the game's pixels, where only line breaks end a line.
 *
 * @example
 * ```ts
 * import { parse } from "inksac";
 * import { measure } from "inksac/layout";
 *
 * measure(parse("Hi &lyou", "ampersand")); // => 33
 * ```
 */
export function measure(component: Component, options: LayoutOptions = {}): number {
  return runLayout(component, Infinity, options, (_, ruler) => Math.ceil(ruler.widthOf(ruler.shownRuns(component))));
}

/**
 * The lines that the game breaks a component into, at a width in pixels or on a surface. Each keeps its styles and events.
 *
 * @example
 * ```ts
 * import { parse, serialize } from "inksac";
 * import { wrap } from "inksac/layout";
 *
 * wrap(parse("&7A sword of old", "ampersand"), 50).map((line) => serialize(line, "ampersand")); // => ["&7A sword", "&7of old"]
 * ```
 */
export function wrap(component: Component, width: number | Surface, options: LayoutOptions = {}): Component[] {
  return runLayout(component, width, options, (area, ruler) => linesIn(component, area, ruler).map(treeOf));
}

/** The spaces and bold spaces that come nearest to a gap, and are no wider than `maxWidth`. */
function paddingFor(gap: number, maxWidth: number, ruler: Ruler): Component[] {
  const space = Math.max(1, ruler.widthOf([textOf(" ")]));
  let best = { plain: 0, bold: 0, error: gap };
  for (let bold = 0; bold < space; bold++) {
    const boldWidth = bold * (space + 1);
    // The tiny amount makes a half round down.
    const plain = Math.max(0, Math.round((gap - boldWidth) / space - 1e-9));
    const width = plain * space + boldWidth;
    const error = Math.abs(width - gap);
    if (width <= maxWidth && error < best.error) best = { plain, bold, error };
  }
  ruler.call.chargeExpansion(best.plain + best.bold);
  return [textOf(" ".repeat(best.plain)), textOf(" ".repeat(best.bold), { bold: true })].filter(
    ({ text }) => text !== "",
  );
}

/**
 * Pads each line so that it stands in the middle, to the nearest pixel that spaces and bold spaces allow. A line that
 * is too wide is wrapped first. On a sign, which the game centres itself, there is no padding.
 *
 * @example
 * ```ts
 * import { parse, serialize } from "inksac";
 * import { center } from "inksac/layout";
 *
 * serialize(center(parse("&nHi", "ampersand"), 34), "ampersand"); // => "  &l &r&nHi"
 * ```
 */
export function center(component: Component, width: number | Surface, options: LayoutOptions = {}): Component {
  return runLayout(component, width, options, (area, ruler) => {
    function padded(line: Component[], lineWidth: number): Component[] {
      if (area.isSign || line.length === 0 || lineWidth >= area.width) return line;
      const room = area.width - lineWidth;
      return [...paddingFor(room / 2, room, ruler), ...line];
    }
    const lines = splitAt(applyCodesAtBreaks(component, ruler), "\n").flatMap((line) => {
      const shown = ruler.shownRuns(line, area.hasNoHeads);
      const lineWidth = ruler.widthOf(shown);
      // A line that fits keeps its translations, for each client to fill in.
      if (lineWidth <= area.width) return [padded(runsOf(line), lineWidth)];
      return breakLines(shown, area.width, ruler).map((piece) => padded(piece, ruler.widthOf(piece)));
    });
    return joinLines(lines);
  });
}

/** A `§` code lasts to the end of its run, so it must become style before the run is cut. */
function applyCodesAtBreaks(component: Component, { call }: Ruler): Component {
  return treeOf(
    runsOf(component).flatMap((run) =>
      run.type === "text" && /[\n\f]/.test(run.text) ? applyToRuns([run], call) : run,
    ),
  );
}

const LINES_ON_A_PAGE = 14;

/**
 * The pages of a book: the text is wrapped, and 14 lines go on each. A form feed starts a new page.
 *
 * @example
 * ```ts
 * import { literal } from "inksac";
 * import { paginate } from "inksac/layout";
 *
 * paginate(literal("word ".repeat(100))).length; // => 2
 * ```
 */
export function paginate(
  component: Component,
  width: number | Surface = "book",
  options: LayoutOptions = {},
): Component[] {
  return runLayout(component, width, options, (area, ruler) => {
    const height = Number.isFinite(area.lines) ? area.lines : LINES_ON_A_PAGE;
    return splitAt(applyCodesAtBreaks(component, ruler), "\f").flatMap((part) => {
      const lines = linesIn(part, area, ruler);
      const pageCount = Math.max(1, Math.ceil(lines.length / height));
      return Array.from({ length: pageCount }, (_, page) => joinLines(lines.slice(page * height, (page + 1) * height)));
    });
  });
}
