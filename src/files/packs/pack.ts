// The data packs of a run: which files belong to one, how each release reads them, and what their stores hold.
import { tryOrUndefined } from "../../core/catch-error.js";
import { memoized } from "../../core/memoized.js";
import { since } from "../../core/versions.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import { fileTypeOf } from "../file-type.js";
import { groupBy } from "../group-by.js";
import type { InputFile } from "../options.js";
import { foldersAbove, normalized } from "../paths.js";
import type { Settings } from "../project/settings.js";
import { contextFor, type FileContext, type PackContext, type Reader, type Versions } from "./context.js";
import { savedEvidence, type Evidence, type SurveyedFiles } from "./evidence.js";
import { PackLayout } from "./releases/layout.js";
import { readMetadata, type PackMetadata } from "./releases/metadata.js";
import { LAST_WITH_JSON, type TextAge } from "./releases/older-text.js";
import { PackFile, textOf } from "./releases/pack-file.js";
import type { Member } from "./plans.js";
import { hasSnbtText, isFrom, NEWEST_RELEASE, releaseNamed, type PackRelease } from "./releases/releases.js";
import { shapeNamed, shapeOfFolder } from "./sites.js";
import { isFunctionTag } from "./storage/macro-arguments.js";
import { parseJsonFile } from "./syntax.js";

/** Plugins keep JSON under `data` too, so without `pack.mcmeta` only these folders show a pack. */
const PACK_FOLDER =
  /^(?:advancements?|loot_tables?|recipes?|predicates?|item_modifiers?|enchantment|dialog|structures?)$/;

const DATA_FILE = /\/data\/[^/]+\/([^/]+)\/.*\.(json|nbt)$/;

const NO_METADATA: PackMetadata = { format: undefined, supported: undefined, overlays: [] };

export const isPackMetadata = (path: string): boolean => normalized(path).endsWith("/pack.mcmeta");

/** Whether a file is worth asking `memberOf` about. It needs no other file to tell. */
export function mayBeInPack({ path, type }: Pick<InputFile, "path" | "type">): boolean {
  return (type ?? fileTypeOf(path)) === "mcfunction" || isPackMetadata(path) || DATA_FILE.test(normalized(path));
}

export class Packs {
  /** By the pack's root folder, which ends in a slash. */
  private readonly layouts = new Map<string, PackLayout>();
  /** By path. */
  private readonly files = new Map<string, PackFile>();
  private readonly filesByPack: ReadonlyMap<PackLayout | undefined, readonly PackFile[]>;
  private readonly evidence = savedEvidence();
  private readonly groupsByKey = new Map<string, SurveyedFiles>();
  private readonly groupOf = memoized((release: PackRelease) => this.findGroup(release));
  private readonly releaseNamed = memoized(releaseNamed);
  private readonly mainFileOf = memoized((layout: PackLayout) => this.findMainFile(layout));
  /** For each pack and cause, the files in which it was found, numbered from 1 in the order of finding. */
  private readonly filesWith = memoized<string, Map<PackFile, number>>(() => new Map());

  constructor(
    inputs: readonly InputFile[],
    private readonly settingsOf: (path: string) => Settings,
  ) {
    this.findPacks(inputs);
    for (const input of inputs) {
      const { path } = input;
      const member = this.memberOf(input);
      if (member) this.files.set(path, new PackFile(input, member, settingsOf(path), this.layoutOf(path)));
    }
    this.filesByPack = groupBy(this.files.values(), ({ layout }) => layout);
  }

  memberOf({ path, type }: InputFile): Member | undefined {
    if ((type ?? fileTypeOf(path)) === "mcfunction") return { kind: "function" };
    if (isPackMetadata(path)) return { kind: "json", shape: shapeNamed("pack.mcmeta") };
    const root = this.layoutOf(path)?.root;
    const inside = normalized(path).slice(root === undefined ? 0 : root.length - 1);
    const [, folder = "", extension] = DATA_FILE.exec(inside) ?? [];
    const isInPack = root !== undefined || PACK_FOLDER.test(folder) || isFunctionTag(inside);
    if (!extension || !isInPack) return undefined;
    return extension === "nbt" ? { kind: "structure" } : { kind: "json", shape: shapeOfFolder(folder) };
  }

  /** Undefined for a file that is not among the inputs, or is no member of a pack. */
  fileAt(path: string): PackFile | undefined {
    return this.files.get(path);
  }

  /** The releases that a member of a pack is to be read for, or why there is none. `version` wins over its settings. */
  contextOf(path: string, evidence = this.evidence, version?: string): FileContext | string {
    const file = this.files.get(path)!;
    const name = version ?? file.settings.version ?? file.settings.fromVersion;
    const named = name === undefined ? undefined : this.releaseNamed(name);
    const releases = file.readersAmong(named);
    if (typeof releases === "string") return releases;
    const { layout } = file;
    const mayTellOfOlderText = layout !== undefined && this.mainFileOf(layout) === file && releases.some(hasSnbtText);
    const readerOf = (release: PackRelease): Reader => this.readerOf(file, release, evidence);
    return {
      readers: releases.map(readerOf),
      otherReaders: named ? file.readersBeside(named).map(readerOf) : [],
      laterReleases: named ? [] : this.laterReleasesOf(file),
      tellsOfOlderText: mayTellOfOlderText && this.ageOf(layout, evidence).isOlder,
      countFileWith: (cause) => this.countFileWith(cause, file),
    };
  }

  readerOf(file: PackFile, release: PackRelease, evidence: Evidence): Reader {
    const context = (): PackContext => {
      const versions = this.versionsOf(file, release, evidence);
      const group = this.groupOf(release);
      const stores = evidence.storesOf(group, (other) => this.versionsOf(other, group.release, evidence));
      return contextFor(versions, stores, file.settings);
    };
    return { release, context };
  }

  private findPacks(inputs: readonly InputFile[]): void {
    const paths = inputs.map(({ path }) => normalized(path));
    const withData = new Set(paths.map((path) => path.slice(0, path.lastIndexOf("/data/") + 1)));
    for (const input of inputs) {
      const root = /^(.*\/)pack\.mcmeta$/.exec(normalized(input.path))?.[1];
      if (root === undefined) continue;
      const settings = this.settingsOf(input.path);
      const metadata = tryOrUndefined(() => readMetadata(parseJsonFile(textOf(input, settings), DEFAULT_LIMITS)));
      if (!metadata) continue;
      // A pack without `data` is a resource pack, whose format numbers mean other releases.
      const isDataPack =
        withData.has(root) || metadata.overlays.some(({ directory }) => withData.has(`${root}${directory}/`));
      this.layouts.set(root, new PackLayout(root, isDataPack ? metadata : NO_METADATA));
    }
    // The game does not read a `pack.mcmeta` in an overlay.
    for (const { root, metadata } of this.layouts.values()) {
      for (const { directory } of metadata.overlays) this.layouts.delete(`${root}${directory}/`);
    }
  }

  /** The layout of the nearest folder above a file that has `pack.mcmeta`. */
  private layoutOf(path: string): PackLayout | undefined {
    const root = foldersAbove(path).find((folder) => this.layouts.has(folder));
    return root === undefined ? undefined : this.layouts.get(root);
  }

  /** Of the last release with JSON text and the newest, those that would read a file if its pack claimed them. */
  private laterReleasesOf(file: PackFile): string[] {
    return [LAST_WITH_JSON, NEWEST_RELEASE.name].filter((name) => {
      const release = this.releaseNamed(name);
      return file.claimsOnlyBefore(release) && file.isReadBy(release);
    });
  }

  /** The text itself may show that it is older than `pack.mcmeta` says. */
  private versionsOf(file: PackFile, release: PackRelease, evidence: Evidence): Versions {
    const isTargetClaimed = file.claims(release);
    const versions = { source: file.sourceFor(release), target: release.name, isTargetClaimed };
    const isOlderReader = isTargetClaimed && !hasSnbtText(release);
    if (isOlderReader || !file.isDeclaredNew()) return versions;
    const age = this.ageOf(file.layout!, evidence);
    // Only a target from 1.21.5 takes the pack for old. A pack that was migrated down also has old text under a new
    // number, and a second run down must still take what the first one left for new text.
    if (age.isOlder && hasSnbtText(release)) return { ...versions, source: LAST_WITH_JSON, isSourceInferred: true };
    return { ...versions, hasLeftovers: age.hasLeftovers(file) };
  }

  private ageOf(layout: PackLayout, evidence: Evidence): TextAge {
    return evidence.ageOf(this.filesByPack.get(layout)!);
  }

  /** Releases that read the same files, and are on the same side of 1.21.5 and of 26.1, share one survey. */
  private findGroup(release: PackRelease): SurveyedFiles {
    const all = [...this.files.values()];
    const isRead = all.map((file) => file.isReadBy(release));
    const key = [hasSnbtText(release), isFrom(release, since("plainNbt")), ...isRead].map(Number).join("");
    if (!this.groupsByKey.has(key)) this.groupsByKey.set(key, { release, files: all.filter((_, at) => isRead[at]) });
    return this.groupsByKey.get(key)!;
  }

  /** Where a finding about a whole pack goes: `pack.mcmeta`, or the first file if the run gives no result for that. */
  private findMainFile(layout: PackLayout): PackFile | undefined {
    const withResult = this.filesByPack.get(layout)!.filter(({ input }) => input.role !== "context");
    return withResult.find(({ input }) => normalized(input.path) === `${layout.root}pack.mcmeta`) ?? withResult[0];
  }

  private countFileWith(cause: string, file: PackFile): number {
    const numbers = this.filesWith(`${file.layout?.root} ${cause}`);
    if (!numbers.has(file)) numbers.set(file, numbers.size + 1);
    return numbers.get(file)!;
  }
}
