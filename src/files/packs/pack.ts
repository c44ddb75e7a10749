// The files of the data packs in a run: which belong to one, what each was written for, and what their stores hold.
import { tryOrUndefined } from "../../core/catch-error.js";
import { NEWEST } from "../../core/versions.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import { decodeFile } from "../encoding.js";
import { fileTypeOf } from "../file-type.js";
import type { InputFile } from "../options.js";
import { foldersAbove, normalized } from "../paths.js";
import type { Settings } from "../project/settings.js";
import { bytesOf } from "../source-file.js";
import { contextFor, type PackContext, type Versions } from "./context.js";
import { loads, readMetadata, versionOfFormat, type FormatRange, type PackMetadata } from "./metadata.js";
import { survey, type Member } from "./plans.js";
import { shapeNamed, shapeOfFolder } from "./sites.js";
import { Stores } from "./stores.js";
import { parseJsonFile } from "./syntax.js";
import { declareText } from "./text-paths.js";

/** Plugins keep JSON under `data` too, so without `pack.mcmeta` only these folders show a pack. */
const PACK_FOLDER =
  /^(?:advancements?|loot_tables?|recipes?|predicates?|item_modifiers?|enchantment|dialog|structures?)$/;

const DATA_FILE = /\/data\/[^/]+\/([^/]+)\/.*\.(json|nbt)$/;

const versionOrNewest = (format: number): string => versionOfFormat(format) ?? NEWEST.name;

/** The release that a pack says it was written for. */
const declaredVersion = ({ format }: PackMetadata): string | undefined =>
  format === undefined ? undefined : versionOrNewest(format);

/** An overlay was written for the pack's own format if that is in its range, and otherwise for the lowest there. */
function overlayVersion({ least, most }: FormatRange, { format }: PackMetadata): string {
  const coversPack = format !== undefined && least <= format && format <= most;
  return versionOrNewest(coversPack ? format : least);
}

export class Packs {
  /** By the pack's root folder, which ends in a slash. */
  private readonly metadata = new Map<string, PackMetadata>();
  private readonly paths: ReadonlySet<string>;
  private stores: Stores | undefined;

  constructor(
    private readonly files: readonly InputFile[],
    private readonly settingsOf: (path: string) => Settings,
  ) {
    this.paths = new Set(files.map(({ path }) => normalized(path)));
    const withData = new Set([...this.paths].map((path) => path.slice(0, path.lastIndexOf("/data/") + 1)));
    for (const file of files) {
      const root = /^(.*\/)pack\.mcmeta$/.exec(normalized(file.path))?.[1];
      if (root === undefined) continue;
      const metadata = tryOrUndefined(() => readMetadata(parseJsonFile(this.textOf(file), DEFAULT_LIMITS)));
      if (!metadata) continue;
      // A pack without `data` is a resource pack, whose format numbers mean other releases.
      const isDataPack =
        withData.has(root) || metadata.overlays.some(({ directory }) => withData.has(`${root}${directory}/`));
      this.metadata.set(root, isDataPack ? metadata : { format: undefined, overlays: [] });
    }
  }

  memberOf({ path, type }: InputFile): Member | undefined {
    if ((type ?? fileTypeOf(path)) === "mcfunction") return { kind: "function" };
    if (normalized(path).endsWith("/pack.mcmeta")) return { kind: "json", shape: shapeNamed("pack.mcmeta") };
    const root = this.rootOf(path);
    const inside = normalized(path).slice(root === undefined ? 0 : root.length - 1);
    const [, folder = "", extension] = DATA_FILE.exec(inside) ?? [];
    const isInPack = root !== undefined || PACK_FOLDER.test(folder);
    if (!extension || !isInPack) return undefined;
    return extension === "nbt" ? { kind: "structure" } : { kind: "json", shape: shapeOfFolder(folder) };
  }

  /** How a file is to be read, or why the release does not load it. */
  contextOf(path: string): PackContext | string {
    this.stores ??= this.surveyStores();
    const versions = this.versionsOf(path);
    return typeof versions === "string" ? versions : contextFor(versions, this.stores, this.settingsOf(path));
  }

  /** The releases that a file was written for and is read for, or why the release does not load it. */
  private versionsOf(path: string): Versions | string {
    const { version, fromVersion } = this.settingsOf(path);
    const root = this.rootOf(path);
    if (root === undefined) return { source: fromVersion, target: version };
    const metadata = this.metadata.get(root)!;
    const source = fromVersion ?? declaredVersion(metadata);
    const target = version ?? source;
    const inside = normalized(path).slice(root.length);
    const overlay = metadata.overlays.find(({ directory }) => inside.startsWith(`${directory}/`));
    if (!overlay) {
      const isReplaced = metadata.overlays.some(
        (other) => loads(target, other) && this.paths.has(`${root}${other.directory}/${inside}`),
      );
      return isReplaced && version ? "an overlay takes its place in this release" : { source, target };
    }
    const writtenFor = overlayVersion(overlay, metadata);
    if (loads(target, overlay))
      return { source: writtenFor === declaredVersion(metadata) ? source : writtenFor, target };
    return version ? "this release does not load its overlay" : { source: writtenFor, target: writtenFor };
  }

  /** Packs in one world share their storages, so all the packs of a run are surveyed together. */
  private surveyStores(): Stores {
    const stores = new Stores();
    for (const file of this.files) {
      const member = this.memberOf(file);
      if (!member || member.kind === "structure") continue;
      const versions = this.versionsOf(file.path);
      if (typeof versions === "string") continue;
      const settings = this.settingsOf(file.path);
      for (const textPath of settings.textPaths ?? []) declareText(textPath, stores);
      const context = contextFor(versions, stores, settings);
      tryOrUndefined(() => survey(this.textOf(file), member, context));
    }
    stores.solve();
    return stores;
  }

  /** The nearest folder above a file that has `pack.mcmeta`. */
  private rootOf(path: string): string | undefined {
    return foldersAbove(path).find((folder) => this.metadata.has(folder));
  }

  private textOf(file: InputFile): string {
    return decodeFile(bytesOf(file), this.settingsOf(file.path).encoding).text;
  }
}
