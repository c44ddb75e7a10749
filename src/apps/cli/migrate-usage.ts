// Finds wrong usage of `migrate` before any file is touched.
import { fileTypeOf } from "../../files/file-type.js";
import type { InputFile } from "../../files/options.js";
import { isProjectFile } from "../../files/project/projects.js";
import type { Settings } from "../../files/project/settings.js";
import type { MigrateFlags } from "./flags.js";
import { isPackFile, type FoundFiles } from "./paths.js";
import { UsageError } from "./report.js";

export function validateFlags({ from, to, backup, write }: MigrateFlags, { projects }: FoundFiles): void {
  // A project file may have the other of the two.
  const hasOnlyOne = (from === undefined) !== (to === undefined);
  if (hasOnlyOne && projects.isEmpty) throw new UsageError("--from and --to go together");
  if (backup && !write) throw new UsageError("--backup goes with --write");
}

/** The flags that a file needs, if neither they nor its project file give it those settings. */
function missingFlags(
  { path, type = fileTypeOf(path) }: InputFile,
  { from, to, version }: Settings,
): string | undefined {
  const isInPack = type ? type === "mcfunction" : isPackFile(path);
  if (isInPack) return version ? undefined : "--game-version";
  const mayBeInPack = type === "json" && /[\\/]data[\\/]/.test(path);
  if (mayBeInPack && version) return undefined;
  return type && from && to ? undefined : "--from and --to";
}

/** The files that the settings are enough for. There must be one, and every file that was named must be among them. */
export function filesToMigrate({ files, projects, nameOf }: FoundFiles): InputFile[] {
  const chosen: InputFile[] = [];
  for (const file of files) {
    const { path, role } = file;
    if (role === "context" || isProjectFile(path)) continue;
    const missing = missingFlags(projects.withType(file), projects.settingsOf(path));
    const isNamed = role === "named";
    // An ignored file needs no settings, and a hook may name only such files.
    if (!missing || (isNamed && projects.ignores(path))) chosen.push(file);
    else if (isNamed) throw new UsageError(`${nameOf(path)} needs ${missing}`);
  }
  if (chosen.length > 0) return chosen;
  const needs = "configs need --from and --to, and data packs --game-version, as flags or in inksac.yml";
  throw new UsageError(`there are no files to work on: ${needs}`);
}

/** Without `--diff`, `--check` or `--write`, the new content of one file goes to standard output. */
export function pathToPrint(files: readonly InputFile[], { diff, check, write }: MigrateFlags): string | undefined {
  if (diff || check || write) return undefined;
  const { path } = files[0]!;
  if (files.length > 1 || /\.(?:zip|nbt)$/i.test(path))
    throw new UsageError("only one text file can be printed; for more, use --diff, --check or --write");
  return path;
}
