// Mends the spelling of a component's `bold` and its like where they stand.
import type { DataNode } from "../../../../grammars/data.js";
import { DECORATIONS } from "../../../model/style.js";
import { BOOLEAN_KEYS } from "../../../serializers/game/item-text.js";
import type { PackContext } from "../context.js";
import type { Draft } from "../draft.js";
import { valueAt } from "../syntax.js";

/** What a value means, if the target release does not take it for that. */
type MeaningOf = (node: DataNode, context: PackContext) => boolean | undefined;

/** Before 1.20.3 the game takes `"true"` for true. */
function meaningOfString({ type, value }: DataNode, { target }: PackContext): boolean | undefined {
  const isMisread = type === "string" && target.nbtComponents && /^(?:true|false)$/i.test(value);
  return isMisread ? value.toLowerCase() === "true" : undefined;
}

/** SNBT takes any number but 0 for true, and JSON takes none. A byte is mended when its text is written as JSON. */
function meaningOfNumber({ type, value }: DataNode, { source, target }: PackContext): boolean | undefined {
  const isNumber = typeof value === "number" || typeof value === "bigint";
  const isMisread = isNumber && type !== "byte" && source?.snbtComponents && !target.snbtComponents;
  return isMisread ? Number(value) !== 0 : undefined;
}

function mendFlags(component: DataNode, keys: readonly string[], meaningOf: MeaningOf, draft: Draft): void {
  for (const key of keys) {
    const node = valueAt(component, key);
    const flag = node && meaningOf(node, draft.context);
    if (!node || flag === undefined) continue;
    draft.replace(node, String(flag));
    draft.noteOutdated(`${key} does not take ${draft.written(node)}; write ${flag}`, node);
  }
}

export function convertFlags(component: DataNode, draft: Draft): void {
  mendFlags(component, DECORATIONS, meaningOfString, draft);
  mendFlags(component, BOOLEAN_KEYS, meaningOfNumber, draft);
}
