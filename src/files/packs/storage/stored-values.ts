// Decides by its uses what a value in a pack's own data is. It is rewritten only if it is proven to be text.
import type { DataNode } from "../../../../grammars/data.js";
import { isGoingDown } from "../crossing.js";
import type { Draft } from "../draft.js";
import type { Cursor } from "../stores.js";
import { visitComponent } from "../walk-component.js";
import { isComponent } from "./components.js";
import { rewriteJsonString } from "./json-strings.js";
import { isWholeMacro } from "./macro-arguments.js";
import { visitPastedString } from "./pasted-strings.js";
import { rewritePlainComponent } from "./plain-components.js";
import { CHARACTERS, useOf, type Use } from "./uses.js";

const isPasted = ({ pastes }: Use): boolean => pastes > 0;

/** A place that takes a component as it is in every release, as the argument of `tellraw` does. */
const isInlineText = ({ shape, pastes }: Use): boolean => pastes === 0 && shape.text?.quoted === false;

/**
 * Gives false if the uses say nothing of the value itself, so that it is to be walked as any other data. That is also
 * so under a key such as `CustomName`, which shows text by itself, unless a macro pastes the value.
 */
export function visitByUse(node: DataNode, { shape, own }: Required<Cursor>, draft: Draft): boolean {
  if (isWholeMacro(node, draft)) return false;
  if (shape.text && !own.uses.some((use) => isPasted(use) || use === CHARACTERS)) return false;
  const uses = shape.text ? [useOf(shape), ...own.uses] : own.uses;
  const cursor = { shape, own: { ...own, uses } };

  if (node.type === "string" && rewriteJsonString(node, cursor, draft)) return true;
  if (isGoingDown(draft.context) && rewritePlainComponent(node, cursor, draft)) return true;
  if (node.type === "string" && uses.some(isPasted)) {
    visitPastedString(node, cursor, draft);
    return true;
  }
  if (!uses.some(isInlineText) || !isComponent(node)) return false;
  visitComponent(node, draft);
  return true;
}
