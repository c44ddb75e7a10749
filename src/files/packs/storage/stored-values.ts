// Decides by its uses what a value in a pack's own data is. It is rewritten only if it is proven to be text.
import type { DataNode } from "../../../../grammars/data.js";
import { isGoingDown } from "../crossing.js";
import type { Draft } from "../draft.js";
import { isWholeStore, type Cursor } from "./stores.js";
import { visitComponent } from "../walk-component.js";
import { isComponent } from "./components.js";
import { rewriteJsonString } from "./json-strings.js";
import { isWholeMacro } from "./macro-arguments.js";
import { visitPastedString } from "./pasted-strings.js";
import { rewritePlainComponent } from "./plain-components.js";
import { CHARACTERS, isPasted, useOf, type Use } from "./uses.js";

/** The place of a value in a pack's own data, and all that is done with the values there. */
export interface StoredPlace {
  readonly cursor: Cursor;
  readonly uses: readonly Use[];
}

/** A place that takes a component as it is in every release, as the argument of `tellraw` does. */
const isInlineText = ({ shape, pastes }: Use): boolean => pastes === 0 && shape.text?.quoted === false;

/** Finding a path's uses takes time, so it is done only for values that might have to change. */
export function mayNeedChange(node: DataNode, { pastes }: Cursor, draft: Draft): boolean {
  if (isWholeMacro(node, draft)) return false;
  if (isGoingDown(draft.context)) return isComponent(node);
  // Otherwise old text is always in a string, which then has quotes or brackets in it.
  return node.type === "string" ? /["{[]/.test(node.value) : pastes !== undefined;
}

/**
 * Gives false if the value is to be walked as any other data: if its uses do not make it text, or if it stands under a
 * key such as `CustomName` and no macro pastes it.
 */
export function visitByUse(node: DataNode, cursor: Cursor, draft: Draft): boolean {
  if (isWholeStore(cursor) || !mayNeedChange(node, cursor, draft)) return false;
  const found = draft.context.stores.usesAt(cursor);
  const isTextByKey = cursor.shape.text !== undefined;
  if (isTextByKey && !found.some((use) => isPasted(use) || use === CHARACTERS)) return false;
  const uses = isTextByKey ? [useOf(cursor.shape), ...found] : found;
  const place = { cursor, uses };

  if (node.type === "string" && rewriteJsonString(node, place, draft)) return true;
  if (isGoingDown(draft.context) && rewritePlainComponent(node, place, draft)) return true;
  if (node.type === "string" && uses.some(isPasted)) {
    visitPastedString(node, place, draft);
    return true;
  }
  if (!uses.some(isInlineText) || !isComponent(node)) return false;
  visitComponent(node, draft);
  return true;
}
