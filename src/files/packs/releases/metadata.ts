// What `pack.mcmeta` says: the formats that a pack claims, and its overlays.
import type { DataNode } from "../../../../grammars/data.js";
import { stringAt, valueAt } from "../syntax.js";

/** Major numbers, both included. */
export interface FormatRange {
  readonly least: number;
  readonly most: number;
}

export interface PackMetadata {
  /** The format that it was written for. */
  readonly format: number | undefined;
  /** The formats that it claims besides. */
  readonly supported: FormatRange | undefined;
  /** In the order in which they are loaded. */
  readonly overlays: readonly (FormatRange & { readonly directory: string })[];
}

/** `61`, or `[94, 1]` with a minor number. */
function majorOf(node: DataNode | undefined): number | undefined {
  const value = node?.type === "list" ? node.value[0]?.value : node?.value;
  return typeof value === "number" ? Math.floor(value) : undefined;
}

/** From `min_format` and `max_format`, or else from `oldKey`: a number, a list of two, or a compound. */
function rangeOf(owner: DataNode | undefined, oldKey: string): FormatRange | undefined {
  const old = valueAt(owner, oldKey);
  const oldLeast = valueAt(old, "min_inclusive") ?? old;
  const oldMost = old?.type === "list" ? old.value.at(-1) : (valueAt(old, "max_inclusive") ?? old);
  const least = majorOf(valueAt(owner, "min_format")) ?? majorOf(oldLeast);
  const most = majorOf(valueAt(owner, "max_format")) ?? majorOf(oldMost);
  return least === undefined ? undefined : { least, most: most ?? least };
}

export function readMetadata(root: DataNode): PackMetadata {
  const pack = valueAt(root, "pack");
  const entries = valueAt(valueAt(root, "overlays"), "entries");
  const supported = rangeOf(pack, "supported_formats");
  return {
    format: majorOf(valueAt(pack, "pack_format")) ?? supported?.least,
    supported,
    overlays: (entries?.type === "list" ? entries.value : []).flatMap((entry) => {
      const directory = stringAt(entry, "directory");
      const range = rangeOf(entry, "formats");
      return directory && range ? [{ directory, ...range }] : [];
    }),
  };
}
