// What `pack.mcmeta` says: the release that a pack was written for, and which overlays a release loads.
import type { DataNode } from "../../../grammars/data.js";
import { rank } from "../../core/versions.js";
import { stringAt, valueAt } from "./syntax.js";

/** Each data pack format, with the first release that has it, and the last where that one has more text features. */
const FORMATS: readonly (readonly [format: number, first: string, last?: string])[] = [
  [4, "1.13", "1.14.4"],
  [5, "1.15", "1.16.1"],
  [6, "1.16.2"],
  [7, "1.17"],
  [8, "1.18"],
  [9, "1.18.2"],
  [10, "1.19", "1.19.3"],
  [12, "1.19.4"],
  [15, "1.20"],
  [18, "1.20.2"],
  [26, "1.20.3"],
  [41, "1.20.5"],
  [48, "1.21"],
  [57, "1.21.2"],
  [61, "1.21.4"],
  [71, "1.21.5"],
  [80, "1.21.6"],
  [81, "1.21.7"],
  [88, "1.21.9"],
  [94, "1.21.11"],
  [101, "26.1"],
  [107, "26.2"],
];

/** Major numbers, both included. */
export interface FormatRange {
  readonly least: number;
  readonly most: number;
}

export interface PackMetadata {
  readonly format: number | undefined;
  readonly overlays: readonly (FormatRange & { readonly directory: string })[];
}

/** A number between two formats is a snapshot of the later release. Undefined past the newest known. */
export function versionOfFormat(format: number): string | undefined {
  const [, first, last] = FORMATS.find(([known]) => known >= format) ?? [];
  return last ?? first;
}

/** Whether a release, or the newest if none is named, loads an overlay. */
export function loads(version: string | undefined, { least, most }: FormatRange): boolean {
  const wanted = version === undefined ? Infinity : rank(version);
  const [format, first] = FORMATS.findLast(([, name]) => rank(name) <= wanted) ?? FORMATS[0]!;
  // A release after the newest known has some higher number.
  const isNewer = format === FORMATS.at(-1)![0] && wanted >= rank(first) + 1e3;
  return isNewer ? most > format : least <= format && format <= most;
}

/** `61`, or `[94, 1]` with a minor number. */
function majorOf(node: DataNode | undefined): number | undefined {
  const value = node?.type === "list" ? node.value[0]?.value : node?.value;
  return typeof value === "number" ? Math.floor(value) : undefined;
}

function rangeOf(owner: DataNode | undefined, key: string): FormatRange | undefined {
  const old = valueAt(owner, key);
  const least = majorOf(valueAt(owner, "min_format")) ?? majorOf(valueAt(old, "min_inclusive") ?? old);
  const most =
    majorOf(valueAt(owner, "max_format")) ??
    majorOf(old?.type === "list" ? old.value.at(-1) : (valueAt(old, "max_inclusive") ?? old));
  return least === undefined ? undefined : { least, most: most ?? least };
}

export function readMetadata(root: DataNode): PackMetadata {
  const pack = valueAt(root, "pack");
  const entries = valueAt(valueAt(root, "overlays"), "entries");
  return {
    format: majorOf(valueAt(pack, "pack_format")) ?? rangeOf(pack, "supported_formats")?.least,
    overlays: (entries?.type === "list" ? entries.value : []).flatMap((entry) => {
      const [directory, range] = [stringAt(entry, "directory"), rangeOf(entry, "formats")];
      return directory && range ? [{ directory, ...range }] : [];
    }),
  };
}
