// What MineDown's nodes say about themselves.
import type { MineDownSetting } from "../../../grammars/minedown/definition.js";
import type { MessageNotes } from "../../core/message-notes.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import { inherit, isUnstyled, NO_STYLE, type Style } from "../../model/style.js";
import { NO_PAINT, solidColorOf, varies, type Paint } from "./paint.js";
import { valueSpanOf, type SettingValue } from "./settings.js";

/** The keys that take any text as it is. */
const TAKES_ANY_TEXT = new Set([
  "run_command",
  "suggest_command",
  "copy_to_clipboard",
  "hover",
  "show_text",
  "with",
  "insert",
  "translate",
]);

/** What markup does that gives some paint and the rest of a style. */
export function stylingOf(paint: Paint, style: Style): Pick<AnalyzedNode, "effect" | "sets"> {
  const color = solidColorOf(paint);
  const sets = color ? inherit({ color }, style) : style;
  if (isUnstyled(sets)) return varies(paint) ? { effect: "paint" } : {};
  return { effect: varies(paint) ? "paint" : "style", sets };
}

/** `rainbow`, `gradient` or a colour. */
export function nameOfPaint(paint: Paint): string | undefined {
  if (typeof paint === "number") return "rainbow";
  return varies(paint) ? "gradient" : solidColorOf(paint);
}

/** The grammar marks nothing inside a definition. These come first, so that the markup of a value lies inside them. */
export function noteSettingTokens(notes: MessageNotes, setting: MineDownSetting): void {
  const isStyle = setting.key === "list" || setting.key === "rainbow";
  notes.token("setting", setting);
  notes.token("key", { start: setting.start, end: setting.valueStart });
  notes.token(isStyle ? "tag" : "string", valueSpanOf(setting));
}

/** A setting is named after its key. A list has none, and is named after its paint or its one decoration. */
function nameOfSetting({ key }: MineDownSetting, paint: Paint, style: Style): string {
  if (key !== "list") return key;
  const names = [nameOfPaint(paint), ...Object.keys(style)].filter((name) => name !== undefined);
  return names.length === 1 ? names[0]! : key;
}

export function noteSetting(notes: MessageNotes, setting: MineDownSetting, value: SettingValue): void {
  const { key, start, end, valueStart } = setting;
  const paint = value.rainbow ?? value.colors ?? value.moreColors ?? NO_PAINT;
  const style = value.style ?? NO_STYLE;
  const makesContent = value.content !== undefined || value.args !== undefined;
  const hasKey = valueStart > start;
  notes.markup({
    kind: "setting",
    start,
    end,
    name: nameOfSetting(setting, paint, style),
    ...(makesContent ? { effect: "insert" } : stylingOf(paint, style)),
    ...((!hasKey || !TAKES_ANY_TEXT.has(key)) && { inferred: true }),
  });
}
