// Finds the files that a command works on, and goes through them.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileTypeOf, type FileType } from "../files/file-type.js";
import type { FileOptions } from "../files/options.js";
import type { FileFlags } from "./flags.js";
import { isUsageError, UsageError, type Progress } from "./report.js";

export interface Found {
  readonly path: string;
  readonly type: FileType;
}

/** Hidden entries, `node_modules` and links are passed over. */
function* filesUnder(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

/** `lacking` names the flags that a type of file needs and does not have. In a folder such files are passed over. */
export function findFiles(
  paths: readonly string[],
  flags: FileFlags,
  lacking: (type: FileType) => string | undefined,
): Found[] {
  const found = new Map<string, FileType>();
  for (const given of paths) {
    if (statSync(given).isDirectory()) {
      for (const path of filesUnder(given)) {
        const type = fileTypeOf(path);
        if (type && !lacking(type)) found.set(path, type);
      }
      continue;
    }
    const type = flags.type ?? fileTypeOf(given);
    if (!type) throw new UsageError(`the type of ${given} does not show in its name; give it with --type`);
    if (lacking(type)) throw new UsageError(`${given} needs ${lacking(type)}`);
    found.set(given, type);
  }
  if (found.size === 0)
    throw new UsageError("there are no files to work on: configs need --from, and functions --game-version");
  return Array.from(found, ([path, type]) => ({ path, type }));
}

export function fileOptions(flags: FileFlags, type: FileType): FileOptions {
  return { ...flags, type, version: flags.gameVersion, limits: flags.limit };
}

/** Gives each file's content to `work`, which may print. A file that fails goes to `failed`, and the others go on. */
export function eachFile(
  files: readonly Found[],
  progress: Progress,
  work: (file: Found, content: Buffer) => void,
  failed: (file: Found, error: unknown) => void,
): void {
  for (const [index, file] of files.entries()) {
    progress.show(`${index + 1}/${files.length} ${file.path}`);
    try {
      work(file, readFileSync(file.path));
    } catch (error) {
      progress.clear();
      if (isUsageError(error)) throw error;
      failed(file, error);
    }
  }
  progress.clear();
}
