// Finds wrong usage of `migrate` before any file is touched.
import { fileTypeOf } from "../../files/file-type.js";
import type { InputFile } from "../../files/options.js";
import { Packs } from "../../files/packs/pack.js";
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

/** Whether a file is of a type whose messages `--from` and `--to` convert. */
function isConfig({ path, type = fileTypeOf(path) }: InputFile): boolean {
  return type !== undefined && type !== "mcfunction";
}

/** JSON under a `data` folder. A hook may name every such file, so one that is in no pack is passed over, not refused. */
const isJsonInData = ({ path, type = fileTypeOf(path) }: InputFile): boolean =>
  type === "json" && /[\\/]data[\\/]/.test(path);

/** The flags that a file needs, if neither they nor its project file give it those settings. */
function missingFlags(file: InputFile, { from, to, version }: Settings, packs: Packs): string | undefined {
  if (isConfig(file) && from && to) return undefined;
  const belongsToPack = packs.memberOf(file) !== undefined || (!file.type && isPackFile(file.path));
  if (belongsToPack) return version ? undefined : "--game-version";
  const isPassedOver = file.role === "named" && isJsonInData(file) && version !== undefined;
  return isPassedOver ? undefined : "--from and --to";
}

/** The files that the settings are enough for. There must be one, and every file that was named must be among them. */
export function filesToMigrate({ files, projects, nameOf }: FoundFiles): InputFile[] {
  const typedFiles = files.map((file) => projects.withType(file));
  const packs = new Packs(typedFiles, (path) => projects.settingsOf(path));
  const chosen: InputFile[] = [];
  for (const file of typedFiles) {
    const { path, role } = file;
    if (role === "context" || isProjectFile(path)) continue;
    const missing = missingFlags(file, projects.settingsOf(path), packs);
    const isNamed = role === "named";
    // An ignored file needs no settings, and a hook may name only such files.
    if (!missing || (isNamed && projects.ignores(path))) chosen.push(file);
    else if (isNamed) throw new UsageError(`${nameOf(path)} needs ${missing}`);
  }
  if (chosen.length > 0) return chosen;
  const needs = "configs need --from and --to, and data packs --game-version, as flags or in inksac.yml";
  throw new UsageError(`there are no files to work on: ${needs}`);
}

/** In a folder, a function or a config is chosen over the other files of a pack, such as its `pack.mcmeta`. */
function isFirstChoice(file: InputFile, { from, to }: Settings): boolean {
  if (file.role === "named") return true;
  if (isConfig(file)) return from !== undefined && to !== undefined;
  return (file.type ?? fileTypeOf(file.path)) === "mcfunction";
}

/** Without `--diff`, `--check` or `--write`, the new content of one file goes to standard output. */
export function pathToPrint(files: readonly InputFile[], { projects }: FoundFiles): string {
  const firstChoices = files.filter((file) => isFirstChoice(file, projects.settingsOf(file.path)));
  const candidates = firstChoices.length > 0 ? firstChoices : files;
  const { path } = candidates[0]!;
  if (candidates.length > 1 || /\.(?:zip|nbt)$/i.test(path))
    throw new UsageError("only one text file can be printed; for more, use --diff, --check or --write");
  return path;
}
