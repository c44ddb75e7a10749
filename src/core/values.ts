// Values that callers give for placeholders.
import { looksLikeComponent, sideBySide, textOf, type Component } from "../model/component.js";
import { COMPONENT_COST } from "../model/limits.js";
import { runsOf } from "../model/runs.js";
import type { Style } from "../model/style.js";
import { invalidOption, type Call } from "./context.js";
import { isMarkupValue } from "./markup.js";

const isPrimitive = (value: unknown): value is string | number | bigint | boolean =>
  typeof value === "string" || typeof value === "number" || typeof value === "bigint" || typeof value === "boolean";

/** A value as text or a checked component, paid for from `limits.expansion`. */
export function placeholderValue(name: string, value: unknown, call: Call): string | Component {
  if (isPrimitive(value)) {
    const text = String(value);
    call.chargeExpansion(text.length);
    return text;
  }
  if (isMarkupValue(value))
    call.fail(
      "option/invalid",
      `the value "${name}" is markup, which cannot stand in data or in a list; parse it first`,
    );
  if (!looksLikeComponent(value)) invalidOption(`the placeholder "${name}"`, value, "text, a number or a component");
  call.chargeExpansion(call.validateComponent(value) * COMPONENT_COST);
  return value;
}

export function listItems(name: string, list: readonly unknown[], call: Call): Component[] {
  return Array.from(list, (item, index) => {
    call.chargeExpansion(COMPONENT_COST);
    const value = placeholderValue(`${name}[${index}]`, item, call);
    return typeof value === "string" ? textOf(value) : value;
  });
}

/** Like `placeholderValue`, but it takes a list too, and puts its items side by side. */
export function valueOrList(name: string, value: unknown, call: Call): string | Component {
  return Array.isArray(value) ? sideBySide(listItems(name, value, call)) : placeholderValue(name, value, call);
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
