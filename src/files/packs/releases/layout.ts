// Which files of one pack a release reads: by its overlays, and by the names of its folders.
import { groupBy } from "../../group-by.js";
import { normalized } from "../../paths.js";
import type { FormatRange, PackMetadata } from "./metadata.js";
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

/** Where a file lies in its pack. */
export interface Location {
  /** That of its overlay, or `BASE`. */
  readonly directory: string;
  /** Its path inside that directory. */
  readonly inside: string;
  /** Such as `function`, for a file in a namespace of `data`. */
  readonly folder: string | undefined;
}

export const NOT_LOADED = "its overlay is for other releases";

export class PackLayout {
  private readonly claims: readonly PackRelease[];
  /** The entries for each overlay's directory, with their places in the order of loading, where the base is 0. */
  private readonly overlays: ReadonlyMap<string, readonly (FormatRange & { readonly order: number })[]>;
  /** The directories that have a file, by its path inside them. */
  private readonly holders = new Map<string, string[]>();
  private readonly folders = new Set<string>();

  constructor(
    /** It is normalized, and ends in a slash. */
    readonly root: string,
    readonly metadata: PackMetadata,
  ) {
    this.claims = claimedReleases(metadata);
    const entries = metadata.overlays.map((overlay, index) => ({ ...overlay, order: index + 1 }));
    this.overlays = groupBy(entries, ({ directory }) => directory);
  }

  /** Notes one of its files. */
  add(path: string): Location {
    const fromRoot = normalized(path).slice(this.root.length);
    const [first = ""] = fromRoot.split("/", 1);
    const directory = this.overlays.has(first) ? first : BASE;
    const inside = directory === BASE ? fromRoot : fromRoot.slice(first.length + 1);
    const folder = FOLDER.exec(inside)?.[1];
    if (folder !== undefined) this.folders.add(folder);
    if (!this.holders.has(inside)) this.holders.set(inside, []);
    this.holders.get(inside)!.push(directory);
    return { directory, inside, folder };
  }

  /** The releases that a file is meant for. An overlay that none of the pack's loads is meant for its own range. */
  claimsFor({ directory }: Location): readonly PackRelease[] {
    const isLoaded = directory === BASE || this.claims.some((release) => this.loadOrder(directory, release) >= 0);
    return isLoaded ? this.claims : releasesIn(this.overlays.get(directory)![0]!);
  }

  /** Whether a file is in the base, or in an overlay for the pack's own format number. */
  isForOwnFormat({ directory }: Location): boolean {
    const { format = NaN } = this.metadata;
    return (
      directory === BASE || this.overlays.get(directory)!.some(({ least, most }) => least <= format && format <= most)
    );
  }

  /**
   * Why a release does not read a file, if it does not. `isPort` says that the pack is yet to be made fit for the
   * release, so that its author may still rename and move folders.
   */
  whyUnread({ directory, inside, folder }: Location, release: PackRelease, isPort: boolean): string | undefined {
    const order = this.loadOrder(directory, release);
    if (order < 0) return NOT_LOADED;
    if (folder === undefined) {
      const isInUnlistedOverlay = !isPort && inside.includes("/data/");
      return isInUnlistedOverlay ? "pack.mcmeta does not list its folder as an overlay" : undefined;
    }
    if (!this.readsFolder(folder, release, isPort)) return "only other releases read a folder of that name";
    const isCovered = this.holders.get(inside)!.some((other) => this.loadOrder(other, release) > order);
    return isCovered ? "an overlay takes its place" : undefined;
  }

  /** It is -1 if the release does not load the directory. */
  private loadOrder(directory: string, release: PackRelease): number {
    if (directory === BASE) return 0;
    if (!isFrom(release, FIRST_WITH_OVERLAYS)) return -1;
    return this.overlays.get(directory)!.findLast((overlay) => isInRange(release, overlay))?.order ?? -1;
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
