// The one walker over JSON and SNBT. It follows the table of sites, and goes into text, strings and NBT paths.
import type { DataNode } from "../../../grammars/data.js";
import type { PathNode } from "../../../grammars/nbt-path.js";
import { applyEdits } from "../edits.js";
import { visitCommand, visitPathText, visitSelector } from "./command.js";
import type { Draft } from "./draft.js";
import { convertEvents } from "./events.js";
import { moveSignLines, whyGone } from "./moves.js";
import { shapeNamed, shapeOfKind } from "./sites.js";
import { ANY_KEY, ELEMENT_STEP, type Cursor } from "./stores.js";
import { requoted, snbtNode, stringAt, valueAt } from "./syntax.js";
import { dataInString, looksLikeText, rewriteText } from "./text.js";

export const cursorOf = (shape: string): Cursor => ({ shape: shapeNamed(shape) });

/** JSON text, or its old event keys, however deep in quotes. */
const OLD_EVENT = /\b(?:click|hover)Event\\*["']?\s*:/;
const JSON_TEXT =
  /['"]\[?(?:\\*"\\*",)?\{\s*\\*"(?:text|translate|selector|score|nbt|keybind|color|italic|bold)\\*"\s*:/;

export const UNKNOWN_USE =
  "this may be JSON text, which is shown literally from 1.21.5, but where it is used is not known";

/** Whether source that could not be followed may hold text that the target release would misread. */
export function mayHoldOldText(text: string, { setting: { source, target } }: Draft): boolean {
  return target.snbtComponents === true && (OLD_EVENT.test(text) || (!source?.snbtComponents && JSON_TEXT.test(text)));
}

/** Rewrites the content of a string with `visit`. */
function insideString(node: DataNode | undefined, draft: Draft, visit: (inner: Draft) => void): void {
  if (node?.type !== "string") return;
  const inner = draft.inner(node.value, "snbt");
  visit(inner);
  draft.adopt(inner, node);
  if (inner.edits.length > 0) draft.replace(node, requoted(applyEdits(inner.source, inner.edits), draft.written(node)));
}

function visitString(node: DataNode & { type: "string" }, cursor: Cursor, draft: Draft): void {
  const { source, target, limits } = draft.setting;
  const { value } = node;
  if (cursor.shape.string === "command") return insideString(node, draft, (inner) => visitCommand(inner, true));
  if (cursor.shape.string === "snbt" && value.trimStart().startsWith("{")) {
    return insideString(node, draft, (inner) => {
      const data = snbtNode(inner.readable, limits);
      if (data) inner.matching(() => visitData(data, cursor, inner));
      else if (mayHoldOldText(value, draft)) inner.doubt(UNKNOWN_USE, node);
    });
  }
  if (cursor.shape.name === "nothing" || !target.snbtComponents || !/["{]/.test(value)) return;
  const data = source?.snbtComponents ? undefined : dataInString(value, draft);
  const isText = looksLikeText(data) || (data?.type === "string" && data.value !== "");
  if (isText || mayHoldOldText(value, draft)) draft.doubt(UNKNOWN_USE, node);
}

const hasEvent = (node: DataNode): boolean =>
  ["clickEvent", "hoverEvent", "click_event", "hover_event"].some(
    (key) => stringAt(valueAt(node, key), "action") !== undefined,
  );

/** `{text:"a",json:'{"text":"a"}'}` is no text, but data that has a key of that name. */
function wrapsJson(node: DataNode, draft: Draft): boolean {
  if (node.type === "list") return node.value.some((item) => wrapsJson(item, draft));
  return (
    node.type === "compound" &&
    node.value.some(([, item]) => item.type === "string" && looksLikeText(dataInString(item.value, draft)))
  );
}

/** `isWhole` is for a block's data; see `moveSignLines`. */
export function visitData(node: DataNode, cursor: Cursor, draft: Draft, isWhole = false): void {
  const { stores } = draft.setting;
  const { text, keys } = cursor.shape;
  // A page may be `{raw, filtered}`.
  const isText = text && !Object.keys(keys ?? {}).some((key) => valueAt(node, key));
  const isOtherData = text?.isStored && node.type !== "string" && (!looksLikeText(node) || wrapsJson(node, draft));
  if (isText && !isOtherData) return rewriteText(node, text, draft, visitComponent, cursor.slot?.step);
  const at = isOtherData ? { ...cursor, shape: shapeNamed("storage") } : cursor;
  if (node.type === "string") return visitString(node, at, draft);
  if (node.type === "list") {
    const element = stores.step(at, ELEMENT_STEP);
    for (const item of node.value) visitData(item, element, draft);
  }
  if (node.type !== "compound") return;
  // Whatever it is kept for, an event shows a compound to be text.
  if (hasEvent(node) && at.shape.name !== "nothing") return visitComponent(node, draft);
  const owner = { ...at, shape: shapeOfKind(at.shape, (key) => stringAt(node, key)) };
  const [since, sites] = [draft.edits.length, draft.sites];
  for (const [key, value] of node.value) {
    if (owner.slot && /^(?:click|hover)Event$/.test(key) && draft.setting.target.snbtComponents) {
      draft.doubt("this key has the name of an event before 1.21.5, and the pack may build text from it", value);
      continue;
    }
    const [child, before] = [stores.step(owner, key), draft.sites];
    visitData(value, child, draft);
    const gone = draft.sites > before && !child.slot ? whyGone(child.shape.name, draft) : undefined;
    if (gone) draft.obstruct(gone, value);
  }
  if (draft.sites > sites && !owner.slot) moveSignLines(node, isWhole, draft, since);
}

/** Follows an NBT path, through its filters, and gives the place that it leads to. */
export function visitPath(path: readonly PathNode[], root: Cursor, draft: Draft): Cursor {
  const { stores } = draft.setting;
  let cursor = root;
  for (const node of path) {
    if (node.kind === "element") cursor = stores.step(cursor, ELEMENT_STEP);
    const isOpen = node.kind === "key" && draft.hasMacro({ start: node.start, end: node.filter?.start ?? node.end });
    if (node.kind === "key") cursor = stores.step(cursor, isOpen ? ANY_KEY : node.name);
    const { filter } = node;
    if (filter) draft.matching(() => visitData(filter, cursor, draft));
  }
  return cursor;
}

function visitNbtContent(node: DataNode, draft: Draft): void {
  const { stores } = draft.setting;
  const storage = stringAt(node, "storage");
  const root = storage === undefined ? cursorOf(valueAt(node, "entity") ? "entity" : "data") : stores.storage(storage);
  const interprets = ([true, "true", 1] as unknown[]).includes(valueAt(node, "interpret")?.value);
  insideString(valueAt(node, "nbt"), draft, (inner) => {
    const place = visitPathText(root, inner);
    if (place && interprets) stores.noteUse(place, shapeNamed("stored"));
  });
}

function visitEvents(node: DataNode, draft: Draft): void {
  for (const event of [valueAt(node, "clickEvent"), valueAt(node, "click_event")]) {
    if (/^(?:run|suggest)_command$/.test(stringAt(event, "action") ?? ""))
      insideString(valueAt(event, "command") ?? valueAt(event, "value"), draft, (inner) => visitCommand(inner, true));
    const dialog = valueAt(event, "dialog");
    if (dialog?.type === "compound") visitData(dialog, cursorOf("dialog"), draft);
  }
  for (const event of [valueAt(node, "hoverEvent"), valueAt(node, "hover_event")]) {
    const contents = valueAt(event, "contents");
    const isText = stringAt(event, "action") === "show_text";
    visitComponent(isText ? (contents ?? valueAt(event, "value")) : valueAt(contents ?? event, "name"), draft);
    const components = isText ? undefined : valueAt(contents ?? event, "components");
    if (components) visitData(components, cursorOf("components"), draft);
  }
}

/** Converts a component's events, and the commands and data inside it. */
function visitComponent(node: DataNode | undefined, draft: Draft): void {
  if (node?.type === "list") for (const item of node.value) visitComponent(item, draft);
  if (node?.type !== "compound") return;
  for (const key of ["extra", "with", "separator", "fallback"]) visitComponent(valueAt(node, key), draft);
  for (const key of ["selector", "entity"]) insideString(valueAt(node, key), draft, (inner) => visitSelector(inner));
  if (valueAt(node, "nbt")) visitNbtContent(node, draft);
  const since = draft.edits.length;
  visitEvents(node, draft);
  convertEvents(node, draft, since);
}
