// A pack may write an event in both its spellings, so that it works before and after 1.21.5. Each release reads one
// key and ignores the other.
import type { DataNode } from "../../../../grammars/data.js";
import type { Release } from "../../../core/versions.js";
import type { Span } from "../../../model/source.js";
import { applyEdits } from "../../edits.js";
import { keySpanOfEntry, valueAt, type CompoundNode } from "../syntax.js";
import type { Data } from "./write-data.js";

export type EventKind = "click" | "hover";

export const EVENT_KINDS: readonly EventKind[] = ["click", "hover"];

export const EVENT_KEYS: readonly string[] = ["clickEvent", "click_event", "hoverEvent", "hover_event"];

export function eventKeys(kind: EventKind, { snbtComponents }: Release): { read: string; ignored: string } {
  const oldKey = `${kind}Event`;
  const newKey = `${kind}_event`;
  return snbtComponents ? { read: newKey, ignored: oldKey } : { read: oldKey, ignored: newKey };
}

/** The event that a release reads, or else the one that must be converted for it. */
export function eventFor(release: Release, component: DataNode, kind: EventKind): DataNode | undefined {
  const { read, ignored } = eventKeys(kind, release);
  return valueAt(component, read) ?? valueAt(component, ignored);
}

/** An entry with one comma: the one after it if a later entry is kept, and otherwise the one before it. */
function spanOfEntry(owner: CompoundNode, index: number, lastKept: number, parsed: string): Span {
  if (index > lastKept) return { start: owner.value[index - 1]![1].end, end: owner.value[index]![1].end };
  return { start: keySpanOfEntry(owner, index, parsed).start, end: keySpanOfEntry(owner, index + 1, parsed).start };
}

/** Data without macros, and without each event that the release ignores beside one that it reads. */
export function withoutIgnoredEvents({ root, readable }: Data, release: Release): string {
  const keys = EVENT_KINDS.map((kind) => eventKeys(kind, release));
  const spans: Span[] = [];

  function search(node: DataNode): void {
    if (node.type === "list") for (const item of node.value) search(item);
    if (node.type !== "compound") return;
    const ignoredKeys = keys.filter(({ read }) => valueAt(node, read)).map(({ ignored }) => ignored);
    const lastKept = node.value.findLastIndex(([key]) => !ignoredKeys.includes(key));
    for (const [index, [key, value]] of node.value.entries()) {
      if (ignoredKeys.includes(key)) spans.push(spanOfEntry(node, index, lastKept, readable));
      else search(value);
    }
  }

  search(root);
  return applyEdits(
    readable,
    spans.map(({ start, end }) => ({ start, end, text: "" })),
  );
}
