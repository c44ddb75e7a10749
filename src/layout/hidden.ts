// What the game would not show of a text that does not fit its surface.
import type { Diagnostic } from "../core/options.js";
import type { Component } from "../model/component.js";
import { show } from "../model/error.js";
import { runsOf } from "../model/runs.js";
import { splitAt } from "../model/split.js";
import { standInText } from "../serializers/stand-in.js";
import { isGameFont } from "./fonts.js";
import { runLayout, linesIn } from "./layout.js";
import type { Area, LayoutOptions, Surface } from "./options.js";
import type { Ruler } from "./ruler.js";

/** Whether it is all text in the game's own glyphs. Other fonts and private-use characters come from resource packs. */
export const hasKnownWidth = (component: Component): boolean =>
  runsOf(component).every(
    (run) => run.type === "text" && isGameFont(run.style.font ?? "default") && !/\p{Co}/u.test(run.text),
  );

/** A sign fits each of its lines alone, and a book each page, which ends at a form feed. */
function partsOf(component: Component, surface: Surface, area: Area): Component[] {
  if (area.isSign) return splitAt(component, "\n").slice(0, area.lines);
  return surface === "book" ? splitAt(component, "\f") : [component];
}

function hiddenText(part: Component, area: Area, ruler: Ruler): string {
  const shownLines = area.isSign ? 1 : area.lines;
  return Array.from(linesIn(part, area, ruler), ({ runs }) => runs.map(standInText).join(""))
    .slice(shownLines)
    .join(" ")
    .trim();
}

function describeRoom(surface: Surface, area: Area): string {
  if (area.isSign) return `a line of a ${surface.replace("-", " ")} has ${area.width} pixels`;
  const place = surface === "book" ? "a page" : "the server list";
  return `${place} has ${area.lines} lines of ${area.width} pixels`;
}

/** A warning for each line of a sign, page of a book or server list that has text which does not fit. */
export function hiddenParts(component: Component, surface: Surface, options: LayoutOptions): Diagnostic[] {
  return runLayout(component, surface, options, (area, ruler) => {
    const parts = partsOf(component, surface, area);
    const partName = area.isSign ? "line" : "page";
    return parts.flatMap((part, index): Diagnostic[] => {
      const value = hiddenText(part, area, ruler);
      if (value === "") return [];
      const where = parts.length > 1 ? ` of ${partName} ${index + 1}` : "";
      const message = `${describeRoom(surface, area)}, so the game hides ${show(value)}${where}`;
      return [{ severity: "warning", code: "layout/hidden", message, value }];
    });
  });
}
