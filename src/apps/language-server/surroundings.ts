// The files on the disk around each open document.
import { dirname } from "node:path";
import type { InputFile } from "../../files/options.js";
import { Packs } from "../../files/packs/pack.js";
import { ProjectFileError } from "../../files/project/error.js";
import { Projects } from "../../files/project/projects.js";
import { filesOfPack, jarsAbove, originalsOf, packMetadataAbove, projectFilesAbove } from "../disk/context-files.js";
import { configsOfPlugin, otherTranslationsOf } from "../disk/related-files.js";
import { Listing } from "./listing.js";
import type { Location } from "./location.js";

const NO_FILES: readonly InputFile[] = [];

/** The files that are found for one document. */
interface Neighbours {
  /** Those that are watched for changes. */
  readonly listing: Listing;
  /** Those, and the configs of its plugin. */
  readonly files: readonly InputFile[];
  /** The path of `pack.mcmeta`, if the document needs the rest of that pack. */
  readonly pack: string | undefined;
}

/** A pack's README, its language files and the files that the project ignores do not depend on its data. */
function needsPack(path: string, neighbours: readonly InputFile[]): boolean {
  try {
    const projects = new Projects(neighbours, {});
    const packs = new Packs(neighbours, (other) => projects.settingsOf(other));
    const file = projects.withType({ path, read: () => new Uint8Array() });
    return !projects.ignores(path) && packs.memberOf(file) !== undefined;
  } catch (error) {
    // Opening the document meets the same error, and reports it.
    if (error instanceof ProjectFileError) return false;
    throw error;
  }
}

function* watchedPaths(path: string): Generator<string> {
  const folder = dirname(path);
  const originals = originalsOf([path]);
  yield* projectFilesAbove([folder]);
  yield* packMetadataAbove([folder]);
  yield* originals;
  if (originals[0] !== undefined) yield* otherTranslationsOf(path, originals[0]);
}

function findNeighbours(path: string): Neighbours {
  const listing = new Listing(() => watchedPaths(path));
  // These are not watched: a running server writes some all the time, and each write would start a whole new check.
  const pluginConfigs = new Listing(() => configsOfPlugin(path)).files;
  const [metadata] = packMetadataAbove([dirname(path)]);
  const pack = metadata !== undefined && needsPack(path, listing.files) ? metadata : undefined;
  return { listing, files: listing.files.concat(pluginConfigs), pack };
}

function listPack(metadata: string): Listing {
  return new Listing(function* () {
    yield* projectFilesAbove([dirname(metadata)]);
    yield* filesOfPack(metadata);
  });
}

export class Surroundings {
  /** By location and not by path, since two URIs may stand for one path. */
  private readonly neighbours = new Map<Location, Neighbours>();
  /** By the path of `pack.mcmeta`. */
  private readonly packs = new Map<string, Listing>();

  /** It is the same list until a file changes, and the same for all documents of a pack. */
  filesAround(location: Location): readonly InputFile[] {
    if (!location.isOnDisk) return NO_FILES;
    if (!this.neighbours.has(location)) this.neighbours.set(location, findNeighbours(location.path));
    const { files, pack } = this.neighbours.get(location)!;
    if (pack === undefined) return files;
    if (!this.packs.has(pack)) this.packs.set(pack, listPack(pack));
    return this.packs.get(pack)!.files;
  }

  /** The jars that may be its plugin's, as they are now. Only converting needs them, so they are not kept. */
  jarsAround(location: Location): readonly InputFile[] {
    return location.isOnDisk ? new Listing(() => jarsAbove([dirname(location.path)])).files : NO_FILES;
  }

  /** Forgets the files around a document, and its pack if no other document needs that. */
  forget(location: Location): void {
    const pack = this.neighbours.get(location)?.pack;
    this.neighbours.delete(location);
    if (pack !== undefined && this.locationsIn(pack).length === 0) this.packs.delete(pack);
  }

  /** Compares the lists with the disk and forgets those that differ. It returns the locations that had them. */
  async forgetOutdated(): Promise<Set<Location>> {
    const outdated = new Set<Location>();
    for (const [location, { listing }] of [...this.neighbours]) {
      if (await listing.isOutdated()) outdated.add(location);
    }
    const outdatedPacks: string[] = [];
    for (const [pack, listing] of [...this.packs]) {
      if (await listing.isOutdated()) outdatedPacks.push(pack);
    }
    // Only now is it known which documents have those packs, since one may have been opened meanwhile.
    for (const location of outdatedPacks.flatMap((pack) => this.locationsIn(pack))) outdated.add(location);
    for (const location of outdated) this.forget(location);
    return outdated;
  }

  private locationsIn(pack: string): Location[] {
    return [...this.neighbours].flatMap(([location, neighbours]) => (neighbours.pack === pack ? location : []));
  }
}
