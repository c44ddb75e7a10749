// Renames the keys of events across 1.21.5 where they stand, so that the layout around them stays.
import type { DataNode } from "../../../grammars/data.js";
import { CLICK_FIELDS, isSimpleClickAction } from "../../model/events.js";
import type { Draft } from "./draft.js";
import { keySpanAt, stringAt, valueAt } from "./syntax.js";

function rename(owner: DataNode, from: string, to: string, draft: Draft): void {
  const key = keySpanAt(owner, from, draft.readable);
  if (key && !valueAt(owner, to)) draft.replace(key, to);
}

function convertClick(event: DataNode, isUp: boolean, draft: Draft): void {
  const action = stringAt(event, "action") ?? "";
  if (!isSimpleClickAction(action)) return;
  const [from, to] = isUp ? ["value", CLICK_FIELDS[action]] : [CLICK_FIELDS[action], "value"];
  const value = valueAt(event, from);
  rename(event, from, to, draft);
  if (action !== "change_page" || !value) return;
  const page = draft.written(value).replace(/^["']|["']$/g, "");
  if (/^(?:\d+|\$\(\w+\))$/.test(page)) draft.replace(value, isUp ? page : `"${page}"`);
}

const ENTITY_KEYS = { up: { type: "id", id: "uuid" }, down: { id: "type", uuid: "id" } };

/** An item or an entity moves out of `contents`, or into it. */
function convertHover(event: DataNode, isUp: boolean, draft: Draft, since: number): void {
  const action = stringAt(event, "action");
  if (action === "show_text")
    return isUp ? rename(event, "contents", "value", draft) : rename(event, "value", "contents", draft);
  const holder = isUp ? valueAt(event, "contents") : event;
  if (!holder || (action !== "show_item" && action !== "show_entity")) return;
  const renamed: Record<string, string> = action === "show_entity" ? ENTITY_KEYS[isUp ? "up" : "down"] : {};
  const fields = (holder.type === "compound" ? holder.value : [["id", holder] as const])
    .filter(([key]) => key !== "action")
    .map(
      ([key, value]) =>
        `${JSON.stringify(Object.hasOwn(renamed, key) ? renamed[key] : key)}:${draft.rewritten(value, since)}`,
    )
    .join(",");
  draft.replace(event, `{"action":"${action}",${isUp ? fields : `"contents":{${fields}}`}}`, since);
}

/** The edits inside the events are those from index `since` on. */
export function convertEvents(component: DataNode, draft: Draft, since: number): void {
  const isUp = draft.setting.target.snbtComponents === true;
  for (const kind of ["click", "hover"]) {
    const [from, to] = isUp ? [`${kind}Event`, `${kind}_event`] : [`${kind}_event`, `${kind}Event`];
    const event = valueAt(component, from);
    // Some packs have both, to work on either side.
    if (event?.type !== "compound" || valueAt(component, to)) continue;
    if (kind === "click") convertClick(event, isUp, draft);
    else convertHover(event, isUp, draft, since);
    rename(component, from, to, draft);
  }
}
