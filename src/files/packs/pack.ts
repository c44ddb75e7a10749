// The files of the data packs in a run: which belong to one, how each release reads them, and what their stores hold.
import { tryOrUndefined } from "../../core/catch-error.js";
import { memoized } from "../../core/memoized.js";
import { since } from "../../core/versions.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import { decodeFile } from "../encoding.js";
import { fileTypeOf } from "../file-type.js";
import { groupBy } from "../group-by.js";
import type { InputFile } from "../options.js";
import { foldersAbove, normalized } from "../paths.js";
import type { Settings } from "../project/settings.js";
import { bytesOf } from "../source-file.js";
import { contextFor, type FileContext, type Reader, type Versions } from "./context.js";
import { PackLayout } from "./layout.js";
import { readMetadata, type PackMetadata } from "./metadata.js";
import { ageOfText, LAST_WITH_JSON, type TextAge } from "./older-text.js";
import { survey, type Member } from "./plans.js";
import { isFrom, NEWEST_RELEASE, releaseNamed, type PackRelease } from "./releases.js";
import { shapeNamed, shapeOfFolder } from "./sites.js";
import { Stores } from "./stores.js";
import { parseJsonFile } from "./syntax.js";
import { declareText } from "./text-paths.js";

/** Plugins keep JSON under `data` too, so without `pack.mcmeta` only these folders show a pack. */
const PACK_FOLDER =
  /^(?:advancements?|loot_tables?|recipes?|predicates?|item_modifiers?|enchantment|dialog|structures?)$/;

const DATA_FILE = /\/data\/[^/]+\/([^/]+)\/.*\.(json|nbt)$/;

const NO_METADATA: PackMetadata = { format: undefined, supported: undefined, overlays: [] };

/** A file that belongs to a pack. */
interface PackFile {
  readonly input: InputFile;
  readonly member: Member;
  /** Undefined where there is no `pack.mcmeta`. */
  readonly layout: PackLayout | undefined;
}

const hasSnbtText = (release: PackRelease): boolean => isFrom(release, since("snbtComponents"));

export class Packs {
  /** By the pack's root folder, which ends in a slash. */
  private readonly layouts = new Map<string, PackLayout>();
  /** By path. */
  private readonly files = new Map<string, PackFile>();
  private readonly filesOfPacks: ReadonlyMap<PackLayout | undefined, readonly PackFile[]>;
  private readonly storesByFiles = new Map<string, Stores>();
  private readonly storesOf = memoized((release: PackRelease) => this.findStores(release));
  private readonly releaseNamed = memoized(releaseNamed);
  private readonly ageOf = memoized((layout: PackLayout) => this.findAge(layout));
  /** The paths of the files in which each cause was found, with their numbers. */
  private readonly filesWith = memoized<string, Map<string, number>>(() => new Map());

  constructor(
    inputs: readonly InputFile[],
    private readonly settingsOf: (path: string) => Settings,
  ) {
    this.findPacks(inputs);
    for (const input of inputs) {
      const member = this.memberOf(input);
      if (member) this.files.set(input.path, { input, member, layout: this.layoutOf(input.path) });
    }
    this.filesOfPacks = groupBy(this.files.values(), ({ layout }) => layout);
  }

  memberOf({ path, type }: InputFile): Member | undefined {
    if ((type ?? fileTypeOf(path)) === "mcfunction") return { kind: "function" };
    if (normalized(path).endsWith("/pack.mcmeta")) return { kind: "json", shape: shapeNamed("pack.mcmeta") };
    const root = this.layoutOf(path)?.root;
    const inside = normalized(path).slice(root === undefined ? 0 : root.length - 1);
    const [, folder = "", extension] = DATA_FILE.exec(inside) ?? [];
    const isInPack = root !== undefined || PACK_FOLDER.test(folder);
    if (!extension || !isInPack) return undefined;
    return extension === "nbt" ? { kind: "structure" } : { kind: "json", shape: shapeOfFolder(folder) };
  }

  /** The releases that a member of a pack is to be read for, or why there is none. */
  contextOf(path: string): FileContext | string {
    const file = this.files.get(path)!;
    const { version, fromVersion } = this.settingsOf(path);
    const name = version ?? fromVersion;
    const named = name === undefined ? undefined : this.releaseNamed(name);
    const claims = this.claimsOf(file);
    const candidates = named ? [named] : claims;
    if (candidates.length === 0) return { readers: [this.readerOf(file, NEWEST_RELEASE)], otherReaders: [] };

    const releases = candidates.filter((release) => this.reads(release, file));
    if (releases.length === 0) return this.whyUnread(candidates.at(-1)!, file)!;
    const isClaimed = claims.some(({ format }) => format === named?.format);
    const others = isClaimed ? claims.filter((other) => other.format !== named?.format && this.reads(other, file)) : [];
    return {
      readers: releases.map((release) => this.readerOf(file, release)),
      otherReaders: others.map((release) => this.readerOf(file, release)),
      tellsOfOlderText: this.tellsOfOlderText(file),
      countFileWith: (cause) => this.countFileWith(cause, file),
    };
  }

  private findPacks(inputs: readonly InputFile[]): void {
    const paths = new Set(inputs.map(({ path }) => normalized(path)));
    const withData = new Set([...paths].map((path) => path.slice(0, path.lastIndexOf("/data/") + 1)));
    for (const input of inputs) {
      const root = /^(.*\/)pack\.mcmeta$/.exec(normalized(input.path))?.[1];
      if (root === undefined) continue;
      const metadata = tryOrUndefined(() => readMetadata(parseJsonFile(this.textOf(input), DEFAULT_LIMITS)));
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
    for (const path of paths) this.layoutOf(path)?.add(path);
  }

  /** That of the nearest folder above a file that has `pack.mcmeta`. */
  private layoutOf(path: string): PackLayout | undefined {
    const root = foldersAbove(path).find((folder) => this.layouts.has(folder));
    return root === undefined ? undefined : this.layouts.get(root);
  }

  /** A user who names the source release says that `pack.mcmeta` is wrong, so its claims do not count then. */
  private claimsOf({ input: { path }, layout }: PackFile): readonly PackRelease[] {
    return layout && this.settingsOf(path).fromVersion === undefined ? layout.claimsFor(path) : [];
  }

  private whyUnread(release: PackRelease, file: PackFile): string | undefined {
    const claims = this.claimsOf(file);
    const isClaimed = claims.some(({ format }) => format === release.format);
    const isPort = claims.length === 0 || (release.isNamed === true && !isClaimed);
    return file.layout?.whyUnread(file.input.path, release, isPort);
  }

  private reads(release: PackRelease, file: PackFile): boolean {
    return this.whyUnread(release, file) === undefined;
  }

  /** The release that `pack.mcmeta` says a file was written for: the pack's own, or else the oldest that reads it. */
  private declaredSource(file: PackFile): PackRelease | undefined {
    const claims = file.layout?.claimsFor(file.input.path) ?? [];
    const readers = claims.filter((release) => this.reads(release, file));
    const candidates = readers.length > 0 ? readers : claims;
    return candidates.find(({ format }) => format === file.layout?.metadata.format) ?? candidates[0];
  }

  private versionsOf(file: PackFile, release: PackRelease): Versions {
    const { path } = file.input;
    const { fromVersion } = this.settingsOf(path);
    const target = release.name;
    const declared = this.declaredSource(file);
    if (!declared) return { source: fromVersion, target };
    // An overlay for other releases than the pack's own is not what `fromVersion` corrects.
    if (fromVersion !== undefined) {
      const isPacksOwn = file.layout!.isForOwnFormat(path) || this.reads(this.releaseNamed(fromVersion), file);
      return { source: isPacksOwn ? fromVersion : declared.name, target };
    }
    const isClaimed = this.claimsOf(file).some(({ format }) => format === release.format);
    if (isClaimed && release.format < declared.format) return { source: target, target };
    if (!hasSnbtText(declared)) return { source: declared.name, target };
    const age = this.ageOf(file.layout!);
    if (age.isOlder) return { source: LAST_WITH_JSON, target };
    return { source: declared.name, target, hasLeftovers: age.hasLeftovers(path) };
  }

  private readerOf(file: PackFile, release: PackRelease): Reader {
    const settings = this.settingsOf(file.input.path);
    return { release, context: () => contextFor(this.versionsOf(file, release), this.storesOf(release), settings) };
  }

  /** Releases that read the same files, and are on the same side of 1.21.5, share one survey. */
  private findStores(release: PackRelease): Stores {
    const all = [...this.files.values()];
    const isRead = all.map((file) => this.reads(release, file));
    const key = [hasSnbtText(release), ...isRead].map(Number).join("");
    const stores =
      this.storesByFiles.get(key) ??
      this.surveyStores(
        all.filter((_, index) => isRead[index]),
        release,
      );
    this.storesByFiles.set(key, stores);
    return stores;
  }

  /** Packs in one world share their storages, so all the packs of a run are surveyed together. */
  private surveyStores(files: readonly PackFile[], release: PackRelease): Stores {
    const stores = new Stores();
    for (const file of files) {
      const { input, member } = file;
      if (member.kind === "structure") continue;
      const settings = this.settingsOf(input.path);
      for (const textPath of settings.textPaths ?? []) declareText(textPath, stores);
      const context = contextFor(this.versionsOf(file, release), stores, settings);
      tryOrUndefined(() => survey(this.textOf(input), member, context));
    }
    stores.solve();
    return stores;
  }

  /** Only the files that are declared to be from 1.21.5 count, since old text is right in the others. */
  private findAge(layout: PackLayout): TextAge {
    const files = this.filesOfPacks.get(layout)!.filter((file) => {
      const declared = this.claimsOf(file).length > 0 ? this.declaredSource(file) : undefined;
      return file.member.kind !== "structure" && declared && hasSnbtText(declared) && this.reads(declared, file);
    });
    return ageOfText(
      files.map(({ input, member }) => ({
        path: input.path,
        member,
        settings: this.settingsOf(input.path),
        read: () => this.textOf(input),
      })),
    );
  }

  /** It is said at `pack.mcmeta`, or at the pack's first file if the run only looks at that for the sake of others. */
  private readonly spokesmanOf = memoized((layout: PackLayout) => {
    const worked = this.filesOfPacks.get(layout)!.filter(({ input }) => input.role !== "context");
    return worked.find(({ input }) => normalized(input.path) === `${layout.root}pack.mcmeta`) ?? worked[0];
  });

  private tellsOfOlderText(file: PackFile): boolean {
    return file.layout !== undefined && this.spokesmanOf(file.layout) === file && this.ageOf(file.layout).isOlder;
  }

  private countFileWith(cause: string, { input: { path }, layout }: PackFile): number {
    const numbers = this.filesWith(`${layout?.root} ${cause}`);
    if (!numbers.has(path)) numbers.set(path, numbers.size + 1);
    return numbers.get(path)!;
  }

  private textOf(file: InputFile): string {
    return decodeFile(bytesOf(file), this.settingsOf(file.path).encoding).text;
  }
}
