// What a hover shows, in either kind of tooltip.
import type { Call } from "../../core/context.js";
import { textOf, type TextComponent } from "../../model/component.js";
import type { EntityHover, HoverEvent } from "../../model/events.js";
import { fullId } from "../../model/ids.js";
import { DECORATIONS, type Style } from "../../model/style.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { itemTooltip } from "../game/item-tooltip.js";
import { drawnRuns } from "../text-runs.js";

function entityRuns({ name, id, uuid }: EntityHover, options: ResolvingWriteOptions, call: Call): TextComponent[] {
  const nameRuns = name ? drawnRuns(name, options, "html", call) : [];
  const lineBreak = nameRuns.length > 0 ? "\n" : "";
  return [...nameRuns, textOf(`${lineBreak}${fullId(id)}\n${uuid}`)];
}

export function tooltipRuns(hover: HoverEvent, options: ResolvingWriteOptions, call: Call): TextComponent[] {
  switch (hover.action) {
    case "show_text":
      return drawnRuns(hover.text, options, "html", call);
    case "show_item":
      return drawnRuns(itemTooltip(hover, options, call), options, "html", call);
    case "show_entity":
      return entityRuns(hover, options, call);
    case "show_achievement":
      call.lose("hover", "show_achievement shows only an id: its text is in the client");
      return [textOf(hover.id)];
  }
}

/** Events do not count, since they do nothing inside a tooltip. */
const changesLook = (style: Style): boolean =>
  (style.color ?? style.font ?? style.shadowColor) !== undefined || DECORATIONS.some((name) => style[name]);

/** A tooltip as plain text, for the `title` attribute. */
export function titleOf(runs: readonly TextComponent[], call: Call): string {
  if (runs.some(({ style }) => changesLook(style)))
    call.lose("hover", 'a hover\'s styles are dropped: a title is plain text, and tooltips: "styled" keeps them');
  return runs.map(({ text }) => text).join("");
}
