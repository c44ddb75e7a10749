// Renames the keys of events across 1.21.5 where they stand, so that the layout around them stays.
import type { DataNode } from "../../../../grammars/data.js";
import { CLICK_FIELDS, isSimpleClickAction } from "../../../model/events.js";
import { EVENT_KINDS, eventKeys, type EventKind } from "./both-spellings.js";
import type { Draft } from "../draft.js";
import { hasMacroForEntries } from "./stand-ins.js";
import { isQuotedAt, keySpanAt, stringAt, valueAt } from "../syntax.js";

/** If the event has both keys, they swap names, so that the value which was ignored is still ignored. */
function rename(event: DataNode, from: string, to: string, draft: Draft): void {
  const key = keySpanAt(event, from, draft.readable);
  if (!key || from === to) return;
  const other = keySpanAt(event, to, draft.readable);
  draft.replace(key, to);
  if (other) draft.replace(other, from);
}

/** Takes the names of a key before 1.21.5 and from then on, and puts the name that the target release uses last. */
function fromAndTo(before: string, after: string, draft: Draft): [from: string, to: string] {
  return draft.context.target.snbtComponents ? [before, after] : [after, before];
}

/** A page is a string before 1.21.5, and a number from then on. */
function convertPage(node: DataNode, draft: Draft): void {
  const unquoted = draft.written(node).replace(/^["']|["']$/g, "");
  // A number may be written as `0x10` or `3s`, and SNBT refuses one with a leading zero.
  const page = typeof node.value === "number" ? String(node.value) : unquoted.replace(/^0+(?=\d)/, "");
  const hasOnlyDigitsAndMacros = /^(?:\d|\$\(\w+\))+$/.test(page);
  if (hasOnlyDigitsAndMacros) draft.replace(node, draft.context.target.snbtComponents ? page : `"${page}"`);
}

/** Before 1.21.5, only a sign runs a command that has no `/`. */
function addSlash(command: DataNode, draft: Draft, firstEdit: number): void {
  const needsSlash = !draft.context.target.snbtComponents && draft.enclosingSite?.surface !== "sign";
  if (!needsSlash || command.type !== "string" || command.value.startsWith("/")) return;
  const written = draft.rewritten(command, firstEdit);
  if (draft.isMacro && /^["']?\$\(/.test(written)) {
    return draft.doubt("a command needs its / before 1.21.5, and this macro may not bring one", command);
  }
  const isQuoted = isQuotedAt(written, 0);
  draft.replace(command, isQuoted ? `${written.charAt(0)}/${written.slice(1)}` : `"/${written}"`, firstEdit);
}

function convertClick(event: DataNode, draft: Draft, firstEdit: number): void {
  const action = stringAt(event, "action") ?? "";
  if (!isSimpleClickAction(action)) return;
  const [from, to] = fromAndTo("value", CLICK_FIELDS[action], draft);
  rename(event, from, to, draft);
  const value = valueAt(event, from) ?? valueAt(event, to);
  if (value && action === "change_page") convertPage(value, draft);
  if (value && action === "run_command") addSlash(value, draft, firstEdit);
}

/** Whether a macro stands for a whole value, or for keys or entries of a compound. */
function hasMacroInOutline(node: DataNode, draft: Draft): boolean {
  if (!draft.hasMacro(node)) return false;
  return node.type === "compound" ? hasMacroForEntries(node, draft.source) : !isQuotedAt(draft.source, node.start);
}

/** Whether a macro stands for a part of an event that would have to change, or that decides how. */
function isHiddenByMacro(event: DataNode, draft: Draft): boolean {
  const action = valueAt(event, "action");
  if (hasMacroInOutline(event, draft) || (action && draft.hasMacro(action))) return true;
  const hasFields = action?.value === "show_item" || action?.value === "show_entity";
  if (!hasFields || !draft.context.target.snbtComponents) return false;
  const contents = valueAt(event, "contents");
  // Without `contents` the fields are SNBT in a string, which only the model can take apart.
  return contents ? hasMacroInOutline(contents, draft) : draft.isMacro && valueAt(event, "value") !== undefined;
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

function convertEvent(component: DataNode, kind: EventKind, draft: Draft, firstEdit: number): void {
  const { target } = draft.context;
  const { read, ignored } = eventKeys(kind, target);
  const event = valueAt(component, ignored);
  if (!event || valueAt(component, read)) return;
  const key = keySpanAt(component, ignored, draft.readable)!;
  const reason = `${ignored} is ignored; it is ${target.snbtComponents ? "now" : "still"} called ${read}`;
  if (isHiddenByMacro(event, draft)) return draft.block(`${reason}, but a macro hides what else must change`, key);
  if (event.type !== "compound") return;
  if (kind === "click") convertClick(event, draft, firstEdit);
  else convertHover(event, draft, firstEdit);
  draft.replace(key, read);
  draft.noteOutdated(reason, key);
  // A JSON file's edits are grouped by text, and this component may stand at no site that we know.
  draft.textSpans.push(component);
}

/** The edits inside the events are those from index `firstEdit` on. */
export function convertEvents(component: DataNode, draft: Draft, firstEdit: number): void {
  for (const kind of EVENT_KINDS) convertEvent(component, kind, draft, firstEdit);
}
