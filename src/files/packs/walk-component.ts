// Goes through a text component for its events, and for the commands, selectors, paths and data inside it.
import type { DataNode } from "../../../grammars/data.js";
import { EVENT_KEYS, eventFor } from "./text/both-spellings.js";
import { visitSelector } from "./commands/command-arguments.js";
import type { Draft } from "./draft.js";
import { convertEvents } from "./text/events.js";
import { convertFlags } from "./text/flags.js";
import { visitPath } from "./commands/nbt-paths.js";
import { keepLookOfNbt } from "./text/plain-nbt.js";
import { notePaste } from "./storage/macro-arguments.js";
import { INTERPRETED, PLAIN_DATA } from "./storage/uses.js";
import { cursorOf, type Cursor } from "./storage/stores.js";
import { stringAt, valueAt } from "./syntax.js";
import { insideString, visitCommandString, visitData } from "./walk.js";

const SPELLINGS_OF_TRUE: readonly unknown[] = [true, "true", 1];

export const hasEvent = (node: DataNode): boolean =>
  EVENT_KEYS.some((key) => stringAt(valueAt(node, key), "action") !== undefined);

export const isOldEventKey = (key: string): boolean => key === "clickEvent" || key === "hoverEvent";

export const MAY_BE_OLD_EVENT = "this key has the name of an event before 1.21.5, and the pack may build text from it";

/** The root of the data that an `nbt` component reads. */
function holderOf(node: DataNode, draft: Draft): Cursor {
  const storage = stringAt(node, "storage");
  if (storage !== undefined) return draft.context.stores.storage(storage);
  return cursorOf(valueAt(node, "entity") ? "entity" : "data");
}

function visitNbtContent(node: DataNode, draft: Draft): void {
  const root = holderOf(node, draft);
  const interprets = SPELLINGS_OF_TRUE.includes(valueAt(node, "interpret")?.value);
  insideString(valueAt(node, "nbt"), draft, (inner) => {
    const place = visitPath(root, inner);
    draft.context.stores.noteUse(place, interprets ? INTERPRETED : PLAIN_DATA);
    if (!interprets) keepLookOfNbt(node, place, draft);
  });
}

function visitClick(event: DataNode | undefined, draft: Draft): void {
  const action = stringAt(event, "action");
  if (action === "run_command" || action === "suggest_command") {
    visitCommandString(valueAt(event, "command") ?? valueAt(event, "value"), draft);
  }
  const dialog = valueAt(event, "dialog");
  if (dialog?.type === "compound") visitData(dialog, cursorOf("dialog"), draft);
}

function visitHover(event: DataNode | undefined, draft: Draft): void {
  const contents = valueAt(event, "contents");
  if (stringAt(event, "action") === "show_text") return visitComponent(contents ?? valueAt(event, "value"), draft);
  const itemOrEntity = contents ?? event;
  visitComponent(valueAt(itemOrEntity, "name"), draft);
  const components = valueAt(itemOrEntity, "components");
  if (components) visitData(components, cursorOf("components"), draft);
}

/** A macro that stands for a whole list, or for a translation's fallback, is not in the place of a component. */
function childrenOf(node: DataNode): (DataNode | undefined)[] {
  const lists = [valueAt(node, "extra"), valueAt(node, "with")].filter((list) => list?.type !== "string");
  const fallback = valueAt(node, "translate") ? undefined : valueAt(node, "fallback");
  return [...lists, valueAt(node, "separator"), fallback];
}

export function visitComponent(node: DataNode | undefined, draft: Draft): void {
  if (node?.type === "string") notePaste(node, cursorOf("argument"), draft);
  if (node?.type === "list") for (const item of node.value) visitComponent(item, draft);
  if (node?.type !== "compound") return;
  for (const child of childrenOf(node)) visitComponent(child, draft);
  for (const key of ["selector", "entity"]) insideString(valueAt(node, key), draft, visitSelector);
  if (valueAt(node, "nbt")) visitNbtContent(node, draft);
  const firstEdit = draft.edits.length;
  visitClick(eventFor(draft.context.target, node, "click"), draft);
  visitHover(eventFor(draft.context.target, node, "hover"), draft);
  convertFlags(node, draft);
  convertEvents(node, draft, firstEdit);
}
