// Mends the spelling of a component's `bold` and its like where they stand.
import type { DataNode } from "../../../../grammars/data.js";
import { DECORATIONS } from "../../../model/style.js";
import type { Draft } from "../draft.js";
import { valueAt } from "../syntax.js";

/** What a value means, if the target release does not take it for that. */
function misreadFlag({ type, value }: DataNode, { context: { source, target } }: Draft): boolean | undefined {
  if (type === "string" && target.nbtComponents && /^(?:true|false)$/i.test(value)) return /^t/i.test(value);
  if (type === "int" && source?.snbtComponents && !target.snbtComponents) return value !== 0;
  return undefined;
}

export function convertFlags(component: DataNode, draft: Draft): void {
  for (const key of DECORATIONS) {
    const node = valueAt(component, key);
    const flag = node && misreadFlag(node, draft);
    if (!node || flag === undefined) continue;
    draft.replace(node, String(flag));
    draft.noteOutdated(`${key} does not take ${draft.written(node)}; write ${flag}`, node);
  }
}
