// The loot function `copy_custom_data`, which was `copy_nbt` up to 1.20.4. It copies data to an item by NBT paths.
import type { DataNode } from "../../../../grammars/data.js";
import { shortId } from "../../../model/ids.js";
import type { Draft } from "../draft.js";
import { ELEMENT_STEP } from "../storage/steps.js";
import { cursorOf, type Cursor } from "../storage/stores.js";
import { stringAt, valueAt } from "../syntax.js";
import { insideString } from "../walk.js";
import { visitPath } from "./nbt-paths.js";

/** The source is a storage, or else one of the loot's entities or its block. */
function rootOfSource(source: DataNode | undefined, draft: Draft): Cursor {
  const storage = stringAt(source, "source");
  if (storage !== undefined) return draft.context.stores.storage(storage);
  const name = source?.type === "string" ? source.value : stringAt(source, "target");
  return cursorOf(name === "block_entity" ? "data" : "entity");
}

function placeOf(path: DataNode | undefined, root: Cursor, draft: Draft): Cursor {
  let place = cursorOf("own");
  insideString(path, draft, (inner) => {
    place = visitPath(root, inner);
  });
  return place;
}

/** It does nothing if the compound is no such function. */
export function visitCopyFunction(node: DataNode, draft: Draft): void {
  const name = shortId(stringAt(node, "function") ?? stringAt(node, "type") ?? "");
  const operations = valueAt(node, "ops");
  if ((name !== "copy_nbt" && name !== "copy_custom_data") || operations?.type !== "list") return;
  const { stores } = draft.context;
  const source = rootOfSource(valueAt(node, "source"), draft);
  const item = name === "copy_nbt" ? cursorOf("itemTag") : stores.step(cursorOf("components"), "custom_data");
  for (const operation of operations.value) {
    const from = placeOf(valueAt(operation, "source"), source, draft);
    const to = placeOf(valueAt(operation, "target"), item, draft);
    stores.noteCopy(from, stringAt(operation, "op") === "append" ? stores.step(to, ELEMENT_STEP) : to);
  }
}
