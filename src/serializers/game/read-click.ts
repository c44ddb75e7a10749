import { NEWEST } from "../../core/versions.js";
import { CLICK_FIELDS, isSimpleClickAction, type ClickEvent, type SimpleClickAction } from "../../model/events.js";
import type { NbtCompound } from "../../model/nbt.js";
import type { Field } from "./field.js";
import { clickProblem } from "./rules.js";

/** An event's value under `key`, or else under `otherKey`, which other releases use. */
export function eventValue(event: Field, key: string, otherKey: string): Field | undefined {
  const found = event.get(key);
  if (found) return found;
  const other = event.get(otherKey);
  other?.forgive(`this key must be "${key}"`);
  return other ?? event.ignore(`"${key}" is missing`);
}

function readSimple(event: Field, action: SimpleClickAction, isModern: boolean): ClickEvent | undefined {
  const modernKey = CLICK_FIELDS[action];
  const field = isModern ? eventValue(event, modernKey, "value") : eventValue(event, "value", modernKey);
  if (!field) return undefined;
  if (action !== "change_page") return { action, value: field.string() };
  if (isModern && field.number === undefined) field.forgive("a page must be a number");
  return { action, value: `${field.number ?? field.string()}` };
}

function readDialog(event: Field): ClickEvent | undefined {
  const field = eventValue(event, "dialog", "value");
  if (!field) return undefined;
  const dialog = field.node.type === "compound" ? (field.tag() as NbtCompound) : field.string();
  return { action: "show_dialog", dialog };
}

function readCustom(event: Field): ClickEvent | undefined {
  const id = eventValue(event, "id", "value");
  const payload = event.get("payload");
  return id && { action: "custom", id: id.string(), ...(payload && { payload: payload.tag() }) };
}

function readAction(event: Field, isModern: boolean): ClickEvent | undefined {
  const name = event.get("action");
  if (!name) return event.ignore('"action" is missing');
  const action = name.string();
  if (isSimpleClickAction(action)) return readSimple(event, action, isModern);
  if (action === "show_dialog") return readDialog(event);
  if (action === "custom") return readCustom(event);
  return name.ignore(`${name.describe()} is not a click action`);
}

/** `isModern` is true for the `click_event` of 1.21.5, and false for the older `clickEvent`. */
export function readClick(event: Field, isModern: boolean): ClickEvent | undefined {
  const click = readAction(event, isModern);
  if (!click) return undefined;
  const problem = isModern && clickProblem(click, NEWEST);
  if (problem) event.forgive(problem);
  event.finish();
  return click;
}
