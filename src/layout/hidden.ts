// What the game would not show of a text that does not fit its surface.
import type { Diagnostic } from "../core/options.js";
import type { Component } from "../model/component.js";
import { show } from "../model/error.js";
import { runsOf } from "../model/runs.js";
import { splitAt } from "../model/split.js";
import { standInText } from "../serializers/stand-in.js";
import { isGameFont } from "./fonts.js";
import { laidOut, linesIn } from "./layout.js";
import type { LayoutOptions, Surface } from "./options.js";

/** Whether the game's own widths hold for all of it. Another font or a private character is a resource pack's. */
export const hasKnownWidth = (component: Component): boolean =>
  runsOf(component).every(
    (run) => run.type === "text" && isGameFont(run.style.font ?? "default") && !/\p{Co}/u.test(run.text),
  );

/** On a sign each line is judged alone, and in a book each page, which ends at a form feed. */
export function hiddenParts(component: Component, surface: Surface, options: LayoutOptions): Diagnostic[] {
  return laidOut(component, surface, options, (area, ruler) => {
    const parts = area.isSign
      ? splitAt(component, "\n").slice(0, area.lines)
      : surface === "book"
        ? splitAt(component, "\f")
        : [component];
    return parts.flatMap((part, index): Diagnostic[] => {
      const hidden = linesIn(part, area, ruler).slice(area.isSign ? 1 : area.lines);
      const value = hidden
        .map((line) => line.map(standInText).join(""))
        .join(" ")
        .trim();
      const which = parts.length > 1 ? ` of ${area.isSign ? "line" : "page"} ${index + 1}` : "";
      const room = area.isSign
        ? `a line of a ${surface.replace("-", " ")} has ${area.width} pixels`
        : `${surface === "book" ? "a page" : "the server list"} has ${area.lines} lines of ${area.width} pixels`;
      return value
        ? [
            {
              severity: "warning",
              code: "layout/hidden",
              message: `${room}, so the game hides ${show(value)}${which}`,
              value,
            },
          ]
        : [];
    });
  });
}
