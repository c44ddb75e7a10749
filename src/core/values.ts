// Values that callers give for placeholders.
import { looksLikeComponent, type Component } from "../model/component.js";
import { COMPONENT_COST } from "../model/limits.js";
import { runsOf } from "../model/runs.js";
import type { Style } from "../model/style.js";
import { invalidOption, type Call } from "./context.js";

/** A value as text or a checked component, paid for from `limits.expansion`. */
export function placeholderValue(name: string, value: unknown, call: Call): string | Component {
  if (looksLikeComponent(value)) {
    call.chargeExpansion(call.validateComponent(value) * COMPONENT_COST);
    return value;
  }
  if (!["string", "number", "bigint", "boolean"].includes(typeof value)) {
    invalidOption(`the placeholder "${name}"`, value, "text, a number or a component");
  }
  const text = String(value);
  call.chargeExpansion(text.length);
  return text;
}

/** The runs of a component value where `style` is in force. */
export function valueRuns(value: Component, style: Style | undefined, call: Call): Component[] {
  const runs = runsOf(value, style);
  for (const run of runs) if (run.type === "text") call.chargeExpansion(run.text.length);
  return runs;
}

/** A value where only a string can stand, such as in a command. */
export function valueText(value: string | Component, call: Call): string {
  if (typeof value === "string") return value;
  const runs = valueRuns(value, undefined, call);
  if (runs.some((run) => run.type !== "text"))
    call.lose("content", "only the literal text of a value fits into a string");
  return runs.map((run) => (run.type === "text" ? run.text : "")).join("");
}
