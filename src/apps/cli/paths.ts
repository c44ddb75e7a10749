// Finds the files that a command works on, and those that it must know about.
import { existsSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { fileTypeOf } from "../../files/file-type.js";
import type { InputFile } from "../../files/options.js";
import { isJar } from "../../files/plugins/jar.js";
import { Projects } from "../../files/project/projects.js";
import { contextFiles } from "../disk/context-files.js";
import { readBytes } from "../disk/read.js";
import { filesUnder } from "../disk/walk.js";
import { runOptions, type FileFlags } from "./flags.js";
import { expandGlob, isGlob } from "./glob.js";
import { UsageError } from "./report.js";

export interface FoundFiles {
  /** Their paths are absolute, so that each shows the pack that it lies in. */
  readonly files: InputFile[];
  /** A path as the user wrote it. */
  readonly nameOf: (path: string) => string;
  /** How many entries of folders were not looked at, by the reason. */
  readonly skipped: Map<string, number>;
  /** The files and folders that were given by name, and not by a glob. A folder ends in a separator. */
  readonly namedPaths: readonly string[];
  /** Has each file's settings, from its project file and the flags. */
  readonly projects: Projects;
}

function inputFile(path: string, more?: Partial<InputFile>): InputFile {
  return { path, read: () => readBytes(path), size: statSync(path, { throwIfNoEntry: false })?.size, ...more };
}

export const isPackFile = (path: string): boolean => /\.(?:mcfunction|zip|nbt)$|(?:^|[\\/])pack\.mcmeta$/i.test(path);

class FileList {
  readonly files: InputFile[] = [];
  readonly namedPaths: string[] = [];
  /** The reason for each entry of a folder that was not looked at, by its path. */
  private readonly skips = new Map<string, string>();
  /** By the absolute path. */
  private readonly givenNames = new Map<string, string>();

  add(path: string, more?: Partial<InputFile>): void {
    const absolute = resolve(path);
    if (this.givenNames.has(absolute)) return;
    this.files.push(inputFile(absolute, more));
    this.givenNames.set(absolute, path);
  }

  /** Adds a file, or all the files under a folder. `more` applies only to a file. */
  addTree(path: string, more: Partial<InputFile>): void {
    if (!statSync(path).isDirectory()) return this.add(path, more);
    for (const file of filesUnder(path, (entry, reason) => this.skips.set(resolve(entry), reason))) this.add(file);
  }

  /** What a glob matches is treated as what is found in a folder is. */
  addArgument(given: string, { type }: FileFlags): void {
    if (!existsSync(given) && isGlob(given)) {
      for (const path of expandGlob(given)) this.addTree(path, { type });
      return;
    }
    // A shell's `plugins/*` names the jars too.
    this.addTree(given, isJar(given) ? {} : { role: "named", type });
    this.namedPaths.push(resolve(given) + (statSync(given).isDirectory() ? sep : ""));
  }

  get skipped(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const reason of this.skips.values()) counts.set(reason, (counts.get(reason) ?? 0) + 1);
    return counts;
  }

  /** The path of a zip file's entry continues that of the zip file. */
  nameOf(path: string): string {
    let file = path;
    while (!this.givenNames.has(file)) file = file.slice(0, file.lastIndexOf("/"));
    return this.givenNames.get(file)! + path.slice(file.length);
  }
}

function lacksType(file: InputFile, projects: Projects): boolean {
  const { path, type } = projects.withType(file);
  return !type && !fileTypeOf(path) && !isPackFile(path) && !projects.ignores(path);
}

export function findFiles(paths: readonly string[], flags: FileFlags): FoundFiles {
  const list = new FileList();
  for (const given of paths) list.addArgument(given, flags);
  const { files, skipped, namedPaths } = list;
  for (const path of contextFiles(files.map((file) => file.path))) list.add(path, { role: "context" });

  const projects = new Projects(files, runOptions(flags));
  const untyped = files.find((file) => file.role === "named" && lacksType(file, projects));
  if (untyped)
    throw new UsageError(`the type of ${list.nameOf(untyped.path)} does not show in its name; give it with --type`);
  return { files, skipped, namedPaths, projects, nameOf: (path) => list.nameOf(path) };
}
