// Reduces a component to what a picture can hold, and reports the rest.
import { checkRoomToRebuild } from "../../core/run-cost.js";
import { textOf, type Component, type TextComponent } from "../../model/component.js";
import { asText, loseFields } from "../../serializers/stand-in.js";
import { resolveRuns } from "../../translation/resolve.js";
import { isDefaultFont } from "../fonts.js";
import type { Area } from "../options.js";
import { headAsText, isObject, type Ruler } from "../ruler.js";
import type { SvgWriteOptions } from "./options.js";
import { isBlank } from "./shapes.js";

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

/** Whether it has a private-use character, or one whose glyph the `widths` option says that a pack replaces. */
function hasPackGlyph({ text, style }: TextComponent, ruler: Ruler): boolean {
  if (/\p{Co}/u.test(text)) return true;
  const font = ruler.fonts(style.font);
  for (const character of text) {
    if (font.isFromPack(character.codePointAt(0)!) && !isBlank(character)) return true;
  }
  return false;
}

function reportLosses(run: Component, ruler: Ruler): void {
  const { call } = ruler;
  loseFields(run.style, ["click", "hover", "insertion"], "svg", call);
  if (!isDefaultFont(run.style.font))
    call.lose("font", "a font is replaced by the viewer's, at the game's widths: svg has only the default font");
  if (run.type !== "text") {
    call.lose("content", "a sprite or a player head is drawn as a box: svg does not have the game's textures");
    return;
  }
  if (hasPackGlyph(run, ruler))
    call.lose("font", "a resource pack's glyph keeps only its width: svg does not have the pack's textures");
  if (RIGHT_TO_LEFT.test(run.text))
    call.lose("text", "Arabic and Hebrew are drawn from left to right: svg does not reorder or join letters");
}

/** The runs of a component, with nothing left but text, sprites and heads. */
export function drawableRuns(component: Component, area: Area, options: SvgWriteOptions, ruler: Ruler): Component[] {
  const { call } = ruler;
  const resolve = (tree: Component): Component[] => resolveRuns(tree, options.resolve ?? {}, options, call);
  const runs = resolve(component)
    .flatMap((run) => (run.type === "playerHead" && area.hasNoHeads ? resolve(headAsText(run)) : run))
    .map((run) => (run.type === "text" || isObject(run) ? run : textOf(asText(run, "svg", call), run.style)));
  checkRoomToRebuild(runs, call);
  if (call.listener) for (const run of runs) reportLosses(run, ruler);
  return runs;
}
