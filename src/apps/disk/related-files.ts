// Finds the files that `check` of a whole folder would compare a file with, without walking all of that folder.
import { opendirSync, type Dir, type Dirent } from "node:fs";
import { basename, dirname, join } from "node:path";
import { basePathsOf, pluginFolderOf } from "../../files/configs/check/language.js";
import { fileTypeOf } from "../../files/file-type.js";
import { isProjectFile } from "../../files/project/projects.js";
import { statsOfFile } from "./read.js";
import { isPassedOver } from "./walk.js";

/** A folder with more entries holds data, such as a file for each player. The game has about 140 languages. */
const MOST_ENTRIES_IN_FOLDER = 300;
const MOST_FOLDERS_OF_PLUGIN = 100;
const MOST_FILES_OF_PLUGIN = 1000;
const MOST_BYTES_OF_PLUGIN = 8 * 2 ** 20;

/** The entries of a folder by name. One that is too large or cannot be read has none. */
function entriesOfSmallFolder(folder: string): Dirent[] {
  const entries: Dirent[] = [];
  let directory: Dir | undefined;
  try {
    directory = opendirSync(folder);
    for (let entry = directory.readSync(); entry; entry = directory.readSync()) {
      if (entries.length === MOST_ENTRIES_IN_FOLDER) return [];
      entries.push(entry);
    }
  } catch {
    return [];
  } finally {
    directory?.closeSync();
  }
  return entries.filter(({ name }) => !isPassedOver(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The other translations of a file's original. They lie beside the file, or have its name in the folders beside its own. */
export function otherTranslationsOf(path: string, original: string): string[] {
  const folder = dirname(path);
  const parent = dirname(folder);
  const candidates =
    dirname(original) === folder
      ? entriesOfSmallFolder(folder).map(({ name }) => join(folder, name))
      : entriesOfSmallFolder(parent).map(({ name }) => join(parent, name, basename(path)));
  return candidates.filter((other) => other !== path && basePathsOf(other).includes(original));
}

/** Those nearest the top come first, since a plugin's settings and messages lie there. */
function* configsUnder(top: string): Generator<string> {
  const folders = [top];
  // An array's loop also visits what is added during it.
  for (const folder of folders) {
    for (const entry of entriesOfSmallFolder(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && folders.length < MOST_FOLDERS_OF_PLUGIN) folders.push(path);
      else if (entry.isFile() && fileTypeOf(path) && !isProjectFile(path)) yield path;
    }
  }
}

/** The configs in the plugin's folder that a file lies in, as far as the limits above allow. */
export function configsOfPlugin(path: string): string[] {
  const folder = pluginFolderOf(path);
  if (folder === undefined) return [];
  const configs: string[] = [];
  let bytesLeft = MOST_BYTES_OF_PLUGIN;
  for (const config of configsUnder(folder)) {
    const size = statsOfFile(config)?.size;
    if (size === undefined || size > bytesLeft) continue;
    bytesLeft -= size;
    configs.push(config);
    if (configs.length === MOST_FILES_OF_PLUGIN) break;
  }
  return configs;
}
