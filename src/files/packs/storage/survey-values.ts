// What the survey notes of the values that commands write.
import type { DataNode } from "../../../../grammars/data.js";
import type { PackContext } from "../context.js";
import { isGoingDown } from "../crossing.js";
import type { Draft } from "../draft.js";
import { changesPlainNbt } from "../text/plain-nbt.js";
import { dataInString } from "../text/recognize-text.js";
import type { Cursor } from "./stores.js";
import { visitComponent } from "../walk-component.js";
import { hasOnlyComponentKeys, isComponent } from "./components.js";
import { isWholeMacro, notePaste } from "./macro-arguments.js";
import type { ValueKind } from "./slot.js";
import { IN_PARTS } from "./uses.js";

const USES_DATA = /\s(?:from|string|with)\s|interpret|\bnbt["']?\s*:|copy_nbt|copy_custom_data/;
const NAMES_OWN_DATA = /storage|data|function|nbt/;

/** Going up, JSON in a string shows by itself that it may be text. Otherwise all that a path holds must be known. */
const needsAllValues = (context: PackContext): boolean => isGoingDown(context) || changesPlainNbt(context);

/** Most commands and JSON files tell the survey nothing, and are not parsed for it. */
export function isWorthSurveying(source: string, context: PackContext): boolean {
  if (USES_DATA.test(source)) return true;
  if (context.parameters && source.includes("$(")) return true;
  return needsAllValues(context) && NAMES_OWN_DATA.test(source);
}

function kindOf(node: DataNode, draft: Draft): ValueKind {
  if (isWholeMacro(node, draft)) return "unknown";
  if (node.type === "string") return "string";
  return isComponent(node) ? "component" : "other";
}

export function surveyValue(node: DataNode, cursor: Cursor, draft: Draft): void {
  notePaste(node, cursor, draft);
  if (!cursor.path || draft.isInFilter) return;
  const { stores } = draft.context;
  stores.noteWrite(cursor, kindOf(node, draft));
  if (node.type === "string" && changesPlainNbt(draft.context) && dataInString(node.value, draft)) {
    stores.noteWrite(cursor, "json");
  }
  const isPartOfComponent = hasOnlyComponentKeys(node) && !isComponent(node);
  if (isPartOfComponent && isGoingDown(draft.context)) stores.noteUse(cursor, IN_PARTS);
  // It is not known yet whether a string is text, but if it is, it shows further paths to be text.
  if (node.type === "string" && node.value.includes("interpret")) {
    visitComponent(dataInString(node.value, draft), draft.inner(node.value, "json"));
  }
}
