// Finds the files that a command works on, and those that it must know about.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { basePathsOf } from "../../files/configs/check/language.js";
import { fileTypeOf } from "../../files/file-type.js";
import type { InputFile, RunOptions } from "../../files/options.js";
import { InksacError } from "../../model/error.js";
import type { FileFlags } from "./flags.js";
import { reportOf, UsageError } from "./report.js";

export interface Found {
  /** Their paths are absolute, so that each shows the pack that it lies in. */
  readonly files: InputFile[];
  /** A path as the user wrote it. */
  readonly nameOf: (path: string) => string;
  /** How many entries of folders were not looked at, by the reason. */
  readonly unseen: Map<string, number>;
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

function* filesUnder(folder: string, note: (reason: string) => void): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return note(`the folder ${folder}, which cannot be read`);
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") note("hidden, or node_modules");
    else if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name), note);
    else if (entry.isFile()) yield join(folder, entry.name);
    else note("a link");
  }
}

/** The nearest folder at or above a path that has `pack.mcmeta`. */
function packAround(path: string): string | undefined {
  return existsSync(join(path, "pack.mcmeta")) ? path : dirname(path) === path ? undefined : packAround(dirname(path));
}

export const isPackFile = (path: string): boolean => /\.(?:mcfunction|zip|nbt)$|(?:^|[\\/])pack\.mcmeta$/i.test(path);

export function findFiles(paths: readonly string[], flags: FileFlags): Found {
  const found = new Map<string, InputFile>();
  const shown = new Map<string, string>();
  const unseen = new Map<string, number>();
  function add(path: string, more?: Partial<InputFile>): void {
    const full = resolve(path);
    if (found.has(full)) return;
    found.set(full, inputFile(full, more));
    shown.set(full, path);
  }
  for (const given of paths) {
    if (statSync(given).isDirectory()) {
      for (const path of filesUnder(given, (reason) => unseen.set(reason, (unseen.get(reason) ?? 0) + 1))) add(path);
    } else if (flags.type ?? fileTypeOf(given) ?? isPackFile(given)) add(given, { role: "named", type: flags.type });
    else throw new UsageError(`the type of ${given} does not show in its name; give it with --type`);
  }

  // A part of a pack is judged by the whole, and a translation by its original.
  for (const root of new Set(paths.map((path) => packAround(resolve(path))))) {
    for (const path of root === undefined ? [] : filesUnder(root, () => undefined)) add(path, { role: "context" });
  }
  for (const base of paths.flatMap(basePathsOf)) if (existsSync(base)) add(base, { role: "context" });
  const nameOf = (path: string): string => {
    let outer = path;
    while (!shown.has(outer)) outer = outer.slice(0, outer.lastIndexOf("/"));
    return shown.get(outer)! + path.slice(outer.length);
  };
  return { files: [...found.values()], unseen, nameOf };
}

export const runOptions = (flags: FileFlags): RunOptions => ({
  ...flags,
  version: flags.gameVersion,
  limits: flags.limit,
  tags: flags.tag,
});
