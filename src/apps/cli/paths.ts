// Finds the files that a command works on, and those that it must know about.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { basePathsOf } from "../../files/configs/check/language.js";
import { fileTypeOf } from "../../files/file-type.js";
import type { InputFile } from "../../files/options.js";
import { InksacError } from "../../model/error.js";
import type { FileFlags } from "./flags.js";
import { reportOf, UsageError } from "./report.js";

export interface FoundFiles {
  /** Their paths are absolute, so that each shows the pack that it lies in. */
  readonly files: InputFile[];
  /** A path as the user wrote it. */
  readonly nameOf: (path: string) => string;
  /** How many entries of folders were not looked at, by the reason. */
  readonly skipped: Map<string, number>;
}

function inputFile(path: string, more?: Partial<InputFile>): InputFile {
  function read(): Uint8Array {
    try {
      return readFileSync(path);
    } catch (error) {
      throw new InksacError("file/io", reportOf(error).message);
    }
  }
  return { path, read, size: statSync(path, { throwIfNoEntry: false })?.size, ...more };
}

function* filesUnder(folder: string, onSkip: (reason: string) => void): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return onSkip(`the folder ${folder}, which cannot be read`);
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") onSkip("hidden, or node_modules");
    else if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name), onSkip);
    else if (entry.isFile()) yield join(folder, entry.name);
    else onSkip("a link");
  }
}

/** The nearest folder at or above a path that has `pack.mcmeta`. */
function packAround(path: string): string | undefined {
  if (existsSync(join(path, "pack.mcmeta"))) return path;
  const parent = dirname(path);
  return parent === path ? undefined : packAround(parent);
}

export const isPackFile = (path: string): boolean => /\.(?:mcfunction|zip|nbt)$|(?:^|[\\/])pack\.mcmeta$/i.test(path);

/** The rest of each path's pack, and the original of each translation. They are read, but not worked on. */
function* contextFiles(paths: readonly string[]): Generator<string> {
  for (const root of new Set(paths.map((path) => packAround(resolve(path))))) {
    if (root !== undefined) yield* filesUnder(root, () => undefined);
  }
  yield* paths.flatMap(basePathsOf).filter((base) => existsSync(base));
}

export function findFiles(paths: readonly string[], { type }: FileFlags): FoundFiles {
  const files: InputFile[] = [];
  const givenNames = new Map<string, string>();
  const skipped = new Map<string, number>();

  function add(path: string, more?: Partial<InputFile>): void {
    const absolute = resolve(path);
    if (givenNames.has(absolute)) return;
    files.push(inputFile(absolute, more));
    givenNames.set(absolute, path);
  }

  function countSkipped(reason: string): void {
    skipped.set(reason, (skipped.get(reason) ?? 0) + 1);
  }

  /** The path of a zip file's entry continues that of the zip file. */
  function nameOf(path: string): string {
    let file = path;
    while (!givenNames.has(file)) file = file.slice(0, file.lastIndexOf("/"));
    return givenNames.get(file)! + path.slice(file.length);
  }

  for (const given of paths) {
    if (statSync(given).isDirectory()) {
      for (const path of filesUnder(given, countSkipped)) add(path);
    } else if (type || fileTypeOf(given) || isPackFile(given)) {
      add(given, { role: "named", type });
    } else {
      throw new UsageError(`the type of ${given} does not show in its name; give it with --type`);
    }
  }
  for (const path of contextFiles(paths)) add(path, { role: "context" });
  return { files, skipped, nameOf };
}
