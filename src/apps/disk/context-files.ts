// The files that a run reads for the sake of others, and does not work on.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { memoized } from "../../core/memoized.js";
import { basePathsOf } from "../../files/configs/check/language.js";
import { fileTypeOf } from "../../files/file-type.js";
import { isJar } from "../../files/plugins/jar.js";
import { PROJECT_FILE_NAMES } from "../../files/project/projects.js";
import { filesIn, filesUnder } from "./walk.js";

/** Some folders, and all those above them. */
function withAncestors(given: readonly string[]): Set<string> {
  const folders = new Set(given);
  // A set's loop also visits what is added during it.
  for (const folder of folders) folders.add(dirname(folder));
  return folders;
}

/** Makes a function that gives the nearest file of a name at or above a folder, as a list of one or none. */
function nearestFinder(name: string): (folder: string) => string[] {
  const nearest = memoized((folder: string): string[] => {
    if (existsSync(join(folder, name))) return [join(folder, name)];
    return dirname(folder) === folder ? [] : nearest(dirname(folder));
  });
  return nearest;
}

/** The nearest project files at or above some folders. */
export function projectFilesAbove(folders: readonly string[]): string[] {
  return PROJECT_FILE_NAMES.flatMap((name) => [...new Set(folders.flatMap(nearestFinder(name)))]);
}

/** The nearest `pack.mcmeta` at or above each of some folders. */
export function packMetadataAbove(folders: readonly string[]): string[] {
  return [...new Set(folders.flatMap(nearestFinder("pack.mcmeta")))];
}

/** The jars in some folders and in all those above them. A plugin's jar lies beside its folder. */
export function jarsAbove(folders: readonly string[]): string[] {
  return [...withAncestors(folders)].flatMap((folder) => filesIn(folder, isJar));
}

/** All files of the pack that has this `pack.mcmeta`. */
export const filesOfPack = (metadata: string): Iterable<string> => filesUnder(dirname(metadata), () => undefined);

/** The files that some files may be translations of. */
export function originalsOf(files: readonly string[]): string[] {
  const candidates = files.filter(fileTypeOf).flatMap(basePathsOf);
  return candidates.filter((path) => existsSync(path));
}

/** For some absolute paths: their project files, the jars above them, the rest of their packs, and what they translate. */
export function* contextFiles(files: readonly string[]): Generator<string> {
  const folders = files.map(dirname);
  yield* projectFilesAbove(folders);
  yield* jarsAbove(folders);
  for (const metadata of packMetadataAbove(folders)) yield* filesOfPack(metadata);
  yield* originalsOf(files);
}
