// What `pack.mcmeta` says: the release that a pack was written for, and which overlays a release loads.
import type { DataNode } from "../../../grammars/data.js";
import { RELEASE_TABLE } from "../../core/release-table.js";
import { isPastPatches, rank } from "../../core/versions.js";
import { stringAt, valueAt } from "./syntax.js";

const PACK_FORMATS = RELEASE_TABLE.flatMap(({ name, packFormat }) =>
  packFormat === undefined ? [] : [{ name, format: packFormat }],
);

/** Major numbers, both included. */
export interface FormatRange {
  readonly least: number;
  readonly most: number;
}

export interface PackMetadata {
  readonly format: number | undefined;
  readonly overlays: readonly (FormatRange & { readonly directory: string })[];
}

/**
 * The last release with a data pack format, since a pack may use all that this release has. A number between two
 * formats is a snapshot of the later one. Past the newest known it is undefined.
 */
export function versionOfFormat(format: number): string | undefined {
  const released = PACK_FORMATS.find((row) => row.format >= format)?.format;
  return PACK_FORMATS.findLast((row) => row.format === released)?.name;
}

/** Whether a release, or the newest if none is named, loads an overlay. */
export function loads(version: string | undefined, { least, most }: FormatRange): boolean {
  const wanted = version === undefined ? Infinity : rank(version);
  const newest = PACK_FORMATS.at(-1)!;
  // All that we know of a later release's format is that it is higher.
  if (isPastPatches(wanted, rank(newest.name))) return most > newest.format;
  const { format } = PACK_FORMATS.findLast(({ name }) => rank(name) <= wanted) ?? PACK_FORMATS[0]!;
  return least <= format && format <= most;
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
  return {
    format: majorOf(valueAt(pack, "pack_format")) ?? rangeOf(pack, "supported_formats")?.least,
    overlays: (entries?.type === "list" ? entries.value : []).flatMap((entry) => {
      const directory = stringAt(entry, "directory");
      const range = rangeOf(entry, "formats");
      return directory && range ? [{ directory, ...range }] : [];
    }),
  };
}
