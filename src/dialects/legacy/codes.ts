import type { LegacyNode } from "../../../grammars/legacy.js";
import { FORMATTING_BY_CODE, isDecoration } from "../../model/codes.js";
import type { Color } from "../../model/color.js";
import { colorStyle, NO_STYLE, type Style } from "../../model/style.js";

/** What a code sets, and whether that adds to the current style or replaces it. */
export interface CodeEffect {
  readonly style: Style;
  readonly adds: boolean;
}

/** Takes what legacy text is made of, in order. */
export interface CodeTarget {
  /** The style in force. */
  readonly style: Style;
  addText(text: string): void;
  apply(effect: CodeEffect): void;
}

const EFFECTS = new Map<string, CodeEffect>();
for (const [code, name] of FORMATTING_BY_CODE) {
  const style = name === "reset" ? NO_STYLE : isDecoration(name) ? Object.freeze({ [name]: true }) : colorStyle(name);
  EFFECTS.set(code, { style, adds: isDecoration(name) });
}

export function effectOf({ kind, value }: LegacyNode): CodeEffect {
  return kind === "hex" ? { style: { color: `#${value.toUpperCase()}` as Color }, adds: false } : EFFECTS.get(value)!;
}
