// Text in a pack's own data, for an editor to show. A migration needs proof that a value is text, and looks only at
// those that may have to change. An editor changes nothing, so it also shows a value that only looks like text.
import type { DataNode } from "../../../../grammars/data.js";
import type { Draft } from "../draft.js";
import { dataInString } from "../text/recognize-text.js";
import { isComponent, isStyledComponent } from "./components.js";
import { isWholeStore, type Cursor } from "./stores.js";
import { isTextUse } from "./uses.js";

function isOneText(node: DataNode, cursor: Cursor, draft: Draft): boolean {
  const isUsedAsText = (): boolean => draft.context.stores.usesAt(cursor).some(isTextUse);
  if (node.type !== "list") return isStyledComponent(node) || (isComponent(node) && isUsedAsText());
  const hasStyle = node.value.some((item) => item.type === "compound" && isStyledComponent(item));
  // The list may be of separate texts, such as lines. It is one text if it starts with "" or is used as text.
  return hasStyle && (node.value[0]!.value === "" || isUsedAsText()) && isComponent(node);
}

export function noteStoredText(node: DataNode, cursor: Cursor, draft: Draft): void {
  const isInsideText = node.start < draft.endOfTexts;
  if (!cursor.path || isWholeStore(cursor) || isInsideText) return;
  if (node.type !== "string") {
    if (isOneText(node, cursor, draft)) draft.noteText(node);
    return;
  }
  const data = dataInString(node.value, draft);
  if (!data || !isStyledComponent(data)) return;
  const content = draft.inner(node.value, "json");
  content.noteText(data);
  draft.adoptTexts(content, node);
}
