// Reduces a component to what a picture can hold, and reports the rest.
import type { Call } from "../../core/context.js";
import { textOf, type Component } from "../../model/component.js";
import { asText, loseFields } from "../../serializers/stand-in.js";
import { resolveRuns } from "../../translation/resolve.js";
import { isDefaultFont } from "../fonts.js";
import type { Area } from "../options.js";
import { headAsText, isObject } from "../ruler.js";
import type { SvgWriteOptions } from "./options.js";

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

function reportLosses(run: Component, call: Call): void {
  loseFields(run.style, ["click", "hover", "insertion"], "svg", call);
  if (!isDefaultFont(run.style.font))
    call.lose("font", "a font is replaced by the viewer's, at the game's widths: svg has only the default font");
  if (run.type !== "text") {
    call.lose("content", "a sprite or a player head is drawn as a box: svg does not have the game's textures");
    return;
  }
  if (/\p{Co}/u.test(run.text))
    call.lose("font", "a private-use character is drawn as a box: svg does not have a resource pack's glyphs");
  if (RIGHT_TO_LEFT.test(run.text))
    call.lose("text", "Arabic and Hebrew are drawn from left to right: svg does not reorder or join letters");
}

/** The runs of a component, with nothing left but text, sprites and heads. */
export function drawableRuns(component: Component, area: Area, options: SvgWriteOptions, call: Call): Component[] {
  const runs = resolveRuns(component, options.resolve ?? {}, options, call)
    .flatMap((run) => (run.type === "playerHead" && area.hasNoHeads ? headAsText(run) : run))
    .map((run) => (run.type === "text" || isObject(run) ? run : textOf(asText(run, "svg", call), run.style)));
  if (call.listener) for (const run of runs) reportLosses(run, call);
  return runs;
}
