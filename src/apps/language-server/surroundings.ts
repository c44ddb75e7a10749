// The files on the disk around each open document.
import { dirname } from "node:path";
import type { InputFile } from "../../files/options.js";
import { Packs } from "../../files/packs/pack.js";
import { ProjectFileError } from "../../files/project/error.js";
import { Projects } from "../../files/project/projects.js";
import { filesOfPack, originalsOf, packMetadataAbove, projectFilesAbove } from "../disk/context-files.js";
import { Listing } from "./listing.js";

/** The few files that are found for a document without walking a tree. */
interface Neighbours {
  readonly listing: Listing;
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

function findNeighbours(path: string): Neighbours {
  const folders = [dirname(path)];
  const listing = new Listing(() => [
    ...projectFilesAbove(folders),
    ...packMetadataAbove(folders),
    ...originalsOf([path]),
  ]);
  const [metadata] = packMetadataAbove(folders);
  return { listing, pack: metadata !== undefined && needsPack(path, listing.files) ? metadata : undefined };
}

function listPack(metadata: string): Listing {
  return new Listing(function* () {
    yield* projectFilesAbove([dirname(metadata)]);
    yield* filesOfPack(metadata);
  });
}

export class Surroundings {
  /** By the path of the document. */
  private readonly neighbours = new Map<string, Neighbours>();
  /** By the path of `pack.mcmeta`. */
  private readonly packs = new Map<string, Listing>();

  /** It is the same list until a file changes, and the same for all documents of a pack. */
  filesAround(path: string): readonly InputFile[] {
    if (!this.neighbours.has(path)) this.neighbours.set(path, findNeighbours(path));
    const { listing, pack } = this.neighbours.get(path)!;
    if (pack === undefined) return listing.files;
    if (!this.packs.has(pack)) this.packs.set(pack, listPack(pack));
    return this.packs.get(pack)!.files;
  }

  /** Forgets the files around a document, and its pack if no other document needs that. */
  forget(path: string): void {
    this.neighbours.delete(path);
    const needed = new Set(Array.from(this.neighbours.values(), ({ pack }) => pack));
    for (const pack of this.packs.keys()) {
      if (!needed.has(pack)) this.packs.delete(pack);
    }
  }

  /** Compares the lists with the disk and drops those that differ. It returns whether there were any. */
  async dropOutdated(): Promise<boolean> {
    const outdatedPaths: string[] = [];
    const outdatedPacks: string[] = [];
    for (const [path, { listing }] of [...this.neighbours]) {
      if (await listing.isOutdated()) outdatedPaths.push(path);
    }
    for (const [pack, listing] of [...this.packs]) {
      if (await listing.isOutdated()) outdatedPacks.push(pack);
    }
    // All go at one moment, so that no check in between sees half of a change.
    for (const path of outdatedPaths) this.forget(path);
    for (const pack of outdatedPacks) this.packs.delete(pack);
    return outdatedPaths.length + outdatedPacks.length > 0;
  }
}
