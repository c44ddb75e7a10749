// Renames the keys of events across 1.21.5 where they stand, so that the layout around them stays.
import type { DataNode } from "../../../grammars/data.js";
import { CLICK_FIELDS, isSimpleClickAction } from "../../model/events.js";
import type { Draft } from "./draft.js";
import { keySpanAt, stringAt, valueAt } from "./syntax.js";

function rename(owner: DataNode, from: string, to: string, draft: Draft): void {
  const key = keySpanAt(owner, from, draft.readable);
  if (key && !valueAt(owner, to)) draft.replace(key, to);
}

/** Takes the names of a key before 1.21.5 and from then on, and puts the name that the target release uses last. */
function fromAndTo(before: string, after: string, draft: Draft): [from: string, to: string] {
  return draft.context.target.snbtComponents ? [before, after] : [after, before];
}

/** A page is a string before 1.21.5, and a number from then on. */
function convertPage(node: DataNode, draft: Draft): void {
  const page = draft.written(node).replace(/^["']|["']$/g, "");
  const isNumberOrMacro = /^(?:\d+|\$\(\w+\))$/.test(page);
  if (isNumberOrMacro) draft.replace(node, draft.context.target.snbtComponents ? page : `"${page}"`);
}

function convertClick(event: DataNode, draft: Draft): void {
  const action = stringAt(event, "action") ?? "";
  if (!isSimpleClickAction(action)) return;
  const [from, to] = fromAndTo("value", CLICK_FIELDS[action], draft);
  rename(event, from, to, draft);
  const value = valueAt(event, from);
  if (value && action === "change_page") convertPage(value, draft);
}

/** The fields of a hover's item or entity as JSON, under the target's keys. A bare id stands for `{id}`. */
function hoverFields(holder: DataNode, action: string, draft: Draft, firstEdit: number): string {
  const entityKeys = [fromAndTo("type", "id", draft), fromAndTo("id", "uuid", draft)];
  const newKeys = new Map(action === "show_entity" ? entityKeys : []);
  const entries = holder.type === "compound" ? holder.value : [["id", holder] as const];
  return entries
    .filter(([key]) => key !== "action")
    .map(([key, value]) => `${JSON.stringify(newKeys.get(key) ?? key)}:${draft.rewritten(value, firstEdit)}`)
    .join(",");
}

function convertHover(event: DataNode, draft: Draft, firstEdit: number): void {
  const action = stringAt(event, "action");
  if (action === "show_text") return rename(event, ...fromAndTo("contents", "value", draft), draft);
  if (action !== "show_item" && action !== "show_entity") return;
  // From 1.21.5 the fields of an item or an entity stand in the event itself, and before that under `contents`.
  const inlines = draft.context.target.snbtComponents;
  const holder = inlines ? valueAt(event, "contents") : event;
  if (!holder) return;
  const fields = hoverFields(holder, action, draft, firstEdit);
  const body = inlines ? fields : `"contents":{${fields}}`;
  draft.replace(event, `{"action":"${action}",${body}}`, firstEdit);
}

/** The edits inside the events are those from index `firstEdit` on. */
export function convertEvents(component: DataNode, draft: Draft, firstEdit: number): void {
  for (const kind of ["click", "hover"]) {
    const [from, to] = fromAndTo(`${kind}Event`, `${kind}_event`, draft);
    const event = valueAt(component, from);
    // Some packs write both keys, so that they work before and after 1.21.5.
    if (event?.type !== "compound" || valueAt(component, to)) continue;
    if (kind === "click") convertClick(event, draft);
    else convertHover(event, draft, firstEdit);
    rename(component, from, to, draft);
  }
}
