// Which files of one pack a release reads: by its overlays, and by the names of its folders.
import { normalized } from "../paths.js";
import type { PackMetadata } from "./metadata.js";
import { claimedReleases, isFrom, isInRange, releasesIn, type PackRelease } from "./releases.js";

const FIRST_WITH_OVERLAYS = "1.20.2";

/** Before this release the names of these folders had an `s` at the end. */
const FIRST_WITH_SINGULAR = "1.21";
const RENAMED_FOLDER = /^(advancement|function|item_modifier|loot_table|predicate|recipe|structure)s?$/;

/** The first release that reads a folder, for those that came later and have text. */
const NEW_FOLDERS = new Map([
  ["chat_type", "1.19"],
  ["trim_material", "1.19.4"],
  ["trim_pattern", "1.19.4"],
  ["enchantment", "1.21"],
  ["jukebox_song", "1.21"],
  ["painting_variant", "1.21"],
  ["instrument", "1.21.2"],
  ["dialog", "1.21.6"],
  ["villager_trade", "26.1"],
]);

const FOLDER = /^data\/[^/]+\/([^/]+)\//;

/** The directory of the files that are in no overlay. */
const BASE = "";

/** Where a file lies: in which overlay, and at which path inside it. */
interface Location {
  readonly directory: string;
  readonly inside: string;
}

export class PackLayout {
  private readonly claims: readonly PackRelease[];
  private readonly directories: ReadonlySet<string>;
  /** The directories that have a file, by its path inside them. */
  private readonly holders = new Map<string, string[]>();
  /** The names of the folders in its namespaces. */
  private readonly folders = new Set<string>();

  constructor(
    /** It is normalized, and ends in a slash. */
    readonly root: string,
    readonly metadata: PackMetadata,
  ) {
    this.claims = claimedReleases(metadata);
    this.directories = new Set(metadata.overlays.map(({ directory }) => directory));
  }

  /** Notes one of its files. */
  add(path: string): void {
    const { directory, inside } = this.locate(path);
    const folder = FOLDER.exec(inside)?.[1];
    if (folder === undefined) return;
    this.folders.add(folder);
    this.holders.set(inside, [...(this.holders.get(inside) ?? []), directory]);
  }

  /** The releases that a file is meant for. An overlay that none of the pack's loads is meant for its own range. */
  claimsFor(path: string): readonly PackRelease[] {
    const { directory } = this.locate(path);
    if (directory === BASE || this.claims.some((release) => this.loadOrder(directory, release) >= 0))
      return this.claims;
    return releasesIn(this.metadata.overlays.find((overlay) => overlay.directory === directory)!);
  }

  /** Whether the release of the pack's own format number loads the directory of a file. */
  isForOwnFormat(path: string): boolean {
    const { directory } = this.locate(path);
    return this.claims.some(
      (release) => release.format === this.metadata.format && this.loadOrder(directory, release) >= 0,
    );
  }

  /**
   * Why a release does not read a file, if it does not. `isPort` says that the pack is yet to be made fit for the
   * release, so that its author may still rename and move folders.
   */
  whyUnread(path: string, release: PackRelease, isPort: boolean): string | undefined {
    const { directory, inside } = this.locate(path);
    const order = this.loadOrder(directory, release);
    if (order < 0) return "this release does not load its overlay";
    const folder = FOLDER.exec(inside)?.[1];
    if (folder === undefined) {
      return !isPort && inside.includes("/data/")
        ? "in a folder that pack.mcmeta does not list as an overlay"
        : undefined;
    }
    if (!this.readsFolder(folder, release, isPort)) return "this release reads no folder of that name";
    const isCovered = this.holders.get(inside)!.some((other) => this.loadOrder(other, release) > order);
    return isCovered ? "an overlay takes its place in this release" : undefined;
  }

  private locate(path: string): Location {
    const inside = normalized(path).slice(this.root.length);
    const [first = ""] = inside.split("/", 1);
    if (!this.directories.has(first)) return { directory: BASE, inside };
    return { directory: first, inside: inside.slice(first.length + 1) };
  }

  /** The base is 0 and the overlays follow it. It is -1 if the release does not load the directory. */
  private loadOrder(directory: string, release: PackRelease): number {
    if (directory === BASE) return 0;
    const index = this.metadata.overlays.findLastIndex(
      (overlay) => overlay.directory === directory && isInRange(release, overlay),
    );
    return index >= 0 && isFrom(release, FIRST_WITH_OVERLAYS) ? index + 1 : -1;
  }

  private readsFolder(folder: string, release: PackRelease, isPort: boolean): boolean {
    const first = NEW_FOLDERS.get(folder);
    if (first !== undefined) return isFrom(release, first);
    const singular = RENAMED_FOLDER.exec(folder)?.[1];
    if (singular === undefined) return true;
    const wanted = isFrom(release, FIRST_WITH_SINGULAR) ? singular : `${singular}s`;
    const willBeRenamed = isPort && !this.folders.has(wanted);
    return folder === wanted || willBeRenamed;
  }
}
