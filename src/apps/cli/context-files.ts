// The files that a run reads for the sake of others, and does not work on.
import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { memoized } from "../../core/memoized.js";
import { basePathsOf } from "../../files/configs/check/language.js";
import { fileTypeOf } from "../../files/file-type.js";
import { isJar } from "../../files/plugins/jar.js";
import { PROJECT_FILE_NAME } from "../../files/project/settings.js";
import { filesUnder } from "./walk.js";

/** Every folder that one of the files lies in, up to the root. */
function foldersAround(files: readonly string[]): Set<string> {
  const folders = new Set(files.map(dirname));
  // A set's loop also visits what is added during it.
  for (const folder of folders) folders.add(dirname(folder));
  return folders;
}

/** Links count, since servers often link their jars from a shared folder. A folder that may not be listed has none. */
function jarsIn(folder: string): string[] {
  try {
    const paths = readdirSync(folder)
      .filter(isJar)
      .map((name) => join(folder, name));
    return paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  } catch {
    return [];
  }
}

/** Makes a function that gives the nearest folder at or above a folder that has `pack.mcmeta`. */
function packFinder(): (folder: string) => string | undefined {
  const packAround = memoized((folder: string): string | undefined => {
    if (existsSync(join(folder, "pack.mcmeta"))) return folder;
    return dirname(folder) === folder ? undefined : packAround(dirname(folder));
  });
  return packAround;
}

/** For some absolute paths: the project files and jars above them, the rest of their packs, and what they translate. */
export function* contextFiles(files: readonly string[]): Generator<string> {
  for (const folder of foldersAround(files)) {
    const projectFile = join(folder, PROJECT_FILE_NAME);
    if (existsSync(projectFile)) yield projectFile;
    yield* jarsIn(folder);
  }
  const packAround = packFinder();
  for (const root of new Set(files.map((file) => packAround(dirname(file))))) {
    if (root !== undefined) yield* filesUnder(root, () => undefined);
  }
  yield* files
    .filter(fileTypeOf)
    .flatMap(basePathsOf)
    .filter((base) => existsSync(base));
}
