import { legacyMessage, type LegacyNode, type LegacySyntax } from "../../../grammars/legacy.js";
import { run } from "../../../grammars/run.js";
import { FORMATTING_BY_CODE, isDecoration } from "../../model/codes.js";
import type { Color } from "../../model/color.js";
import { sideBySide, textOf, type Component } from "../../model/component.js";
import { colorStyle, inherit, NO_STYLE, type Style } from "../../model/style.js";
import type { LegacyReadOptions } from "./options.js";

type Markers = LegacySyntax["markers"];

export function legacyNodes(
  input: string,
  marker: Markers,
  { pluginHex = false, keepLinks = false, bothMarkers }: LegacyReadOptions,
): LegacyNode[] {
  return run(legacyMessage({ markers: bothMarkers ? "&§" : marker, pluginHex, keepLinks }), input);
}

/** What a code sets, and whether that adds to the current style or replaces it. */
export interface CodeEffect {
  readonly style: Style;
  readonly adds: boolean;
}

const EFFECTS = new Map<string, CodeEffect>();
for (const [code, name] of FORMATTING_BY_CODE) {
  const style = name === "reset" ? NO_STYLE : isDecoration(name) ? Object.freeze({ [name]: true }) : colorStyle(name);
  EFFECTS.set(code, { style, adds: isDecoration(name) });
}

export function effectOf({ kind, value }: LegacyNode): CodeEffect {
  return kind === "hex" ? { style: { color: `#${value.toUpperCase()}` as Color }, adds: false } : EFFECTS.get(value)!;
}

function readLegacy(input: string, marker: Markers, options: LegacyReadOptions): Component {
  const runs: Component[] = [];
  let style = NO_STYLE;
  let text = "";
  for (const node of legacyNodes(input, marker, options)) {
    if (node.kind === "text") {
      text += node.value;
      continue;
    }
    if (text !== "") runs.push(textOf(text, style));
    text = "";
    const effect = effectOf(node);
    style = effect.adds ? inherit(effect.style, style) : effect.style;
  }
  if (text !== "") runs.push(textOf(text, style));
  return sideBySide(runs);
}

export const readAmpersand = (input: string, options: LegacyReadOptions): Component => readLegacy(input, "&", options);
export const readSection = (input: string, options: LegacyReadOptions): Component => readLegacy(input, "§", options);
