import { write } from "../core/call.js";
import { checkRoomToRebuild } from "../core/run-cost.js";
import { sideBySide, textOf, type Component } from "../model/component.js";
import { treeOf } from "../model/group.js";
import { runsOf } from "../model/runs.js";
import { partsBetween } from "../model/split.js";
import { applyToRuns } from "../serializers/section-codes.js";
import { breakLines, type Line } from "./break-lines.js";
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

export const linesIn = (component: Component, { width, hasNoHeads }: Area, ruler: Ruler): Iterable<Line> =>
  breakLines(ruler.shownRuns(component, hasNoHeads), width, ruler);

/** Every joined line shares this one run, to save memory. */
const LINE_BREAK = Object.freeze(textOf("\n"));

function joinLines(lines: Iterable<readonly Component[]>): Component {
  const runs: Component[] = [];
  for (const line of lines) {
    for (const run of line) runs.push(run);
    runs.push(LINE_BREAK);
  }
  runs.pop();
  return treeOf(runs);
}

/** The parts between separators. A `§` code lasts to the end of its run, so it becomes style before the run is cut. */
function splitKeepingCodes(runs: readonly Component[], separator: "\n" | "\f", { call }: Ruler): Iterable<Component> {
  checkRoomToRebuild(runs, call);
  const styled = runs.flatMap((run) =>
    run.type === "text" && /[\n\f]/.test(run.text) ? applyToRuns([run], call) : run,
  );
  return partsBetween(sideBySide(styled), separator);
}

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
  return runLayout(component, width, options, (area, ruler) =>
    Array.from(linesIn(component, area, ruler), ({ runs }) => treeOf(runs)),
  );
}

/** The spaces and bold spaces that come nearest to a gap, and are no wider than `maxWidth`. */
function paddingFor(gap: number, maxWidth: number, ruler: Ruler): Component[] {
  const space = Math.max(1, ruler.widthOf([textOf(" ")]));
  let best = { plain: 0, bold: 0, error: gap };
  // Each bold space adds one pixel, so fewer of them than a space has pixels can make up any remainder.
  for (let bold = 0; bold < space && bold * (space + 1) <= maxWidth; bold++) {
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

function padded(line: Component[], lineWidth: number, area: Area, ruler: Ruler): Component[] {
  if (area.isSign || line.length === 0 || lineWidth >= area.width) return line;
  const room = area.width - lineWidth;
  return [...paddingFor(room / 2, room, ruler), ...line];
}

const hasLineFeed = (run: Component): boolean => run.type === "text" && run.text.includes("\n");

function* centeredLines(component: Component, area: Area, ruler: Ruler): Generator<Component[]> {
  for (const line of splitKeepingCodes(runsOf(ruler.resolveMarkupParents(component)), "\n", ruler)) {
    const shown = ruler.shownRuns(line, area.hasNoHeads);
    const lineWidth = ruler.widthOf(shown);
    // A translation can bring line feeds of its own.
    if (lineWidth <= area.width && !shown.some(hasLineFeed)) {
      // A line that fits keeps its translations, for each client to fill in.
      yield padded(runsOf(line), lineWidth, area, ruler);
      continue;
    }
    for (const { runs } of breakLines(shown, area.width, ruler)) yield padded(runs, ruler.widthOf(runs), area, ruler);
  }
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
  return runLayout(component, width, options, (area, ruler) => joinLines(centeredLines(component, area, ruler)));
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
    const pages: Component[] = [];
    for (const part of splitKeepingCodes(ruler.shownRuns(component, area.hasNoHeads), "\f", ruler)) {
      let page: Component[][] = [];
      for (const { runs } of breakLines(runsOf(part), area.width, ruler)) {
        if (page.length === height) {
          pages.push(joinLines(page));
          page = [];
        }
        page.push(runs);
      }
      pages.push(joinLines(page));
    }
    return pages;
  });
}
