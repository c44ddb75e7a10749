import { NEWEST } from "../../core/versions.js";
import { CLICK_FIELDS, isSimpleClickAction, type ClickEvent, type SimpleClickAction } from "../../model/events.js";
import type { NbtCompound } from "../../model/nbt.js";
import type { Field } from "./field.js";
import { clickProblem } from "./rules.js";

/** An event's value under `key`, or else under the key that another era uses for it. */
export function eventValue(event: Field, key: string, otherKey: string): Field | undefined {
  const found = event.get(key);
  if (found) return found;
  const other = event.get(otherKey);
  other?.forgive(`the key is "${key}" here`);
  return other ?? event.ignore(`"${key}" is missing`);
}

function readSimple(event: Field, action: SimpleClickAction, inlined: boolean): ClickEvent | undefined {
  const field = inlined
    ? eventValue(event, CLICK_FIELDS[action], "value")
    : eventValue(event, "value", CLICK_FIELDS[action]);
  if (!field) return undefined;
  if (action !== "change_page") return { action, value: field.string() };
  if (inlined && field.number === undefined) field.forgive("a page is a number");
  return { action, value: `${field.number ?? field.string()}` };
}

function readAction(event: Field, inlined: boolean): ClickEvent | undefined {
  const name = event.get("action");
  const action = name?.string() ?? "";
  if (isSimpleClickAction(action)) return readSimple(event, action, inlined);
  if (action === "show_dialog") {
    const dialog = eventValue(event, "dialog", "value");
    return (
      dialog && { action, dialog: dialog.node.type === "compound" ? (dialog.tag() as NbtCompound) : dialog.string() }
    );
  }
  if (action === "custom") {
    const [id, payload] = [eventValue(event, "id", "value"), event.get("payload")];
    return id && { action, id: id.string(), ...(payload && { payload: payload.tag() }) };
  }
  return name ? name.ignore(`${name.describe()} is not a click action`) : event.ignore('"action" is missing');
}

/** `inlined` tells `click_event` from `clickEvent`. */
export function readClick(event: Field, inlined: boolean): ClickEvent | undefined {
  const click = readAction(event, inlined);
  if (!click) return undefined;
  const problem = inlined && clickProblem(click, NEWEST);
  if (problem) event.forgive(problem);
  event.finish();
  return click;
}
