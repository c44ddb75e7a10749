// Migrates or checks many files together: configs, the files of packs, and zipped packs.
import { checkObject, invalidOption } from "../core/context.js";
import { resultOrError } from "../core/catch-error.js";
import type { InksacError } from "../model/error.js";
import { MOST_UNPACKED_BYTES, unzipPack, zip } from "./archive.js";
import { checkConfigFile, checkPackFile } from "./check-job.js";
import { fileTypeOf } from "./file-type.js";
import { otherFileHoldsMarkup } from "./holds-markup.js";
import { migrateConfigFile, migratePackFile } from "./migrate-job.js";
import type { FileResult, InputFile, RunOptions } from "./options.js";
import { failed, outcomeOf, passedOver, withoutFalseAlarm, type Outcome } from "./outcome.js";
import { Packs } from "./packs/pack.js";
import type { Member } from "./packs/plans.js";
import { PluginGuard } from "./plugins/guard.js";
import { isProjectFile, Projects } from "./project/projects.js";
import { resultUnderRules } from "./project/rules.js";
import { PROJECT_FILE_NAME, type Settings } from "./project/settings.js";
import { bytesOf } from "./source-file.js";
import type { ConfigType } from "./syntaxes/scan.js";
import { Translations } from "./translations.js";

type Job = "migrate" | "check";

const IGNORED = `ignored by ${PROJECT_FILE_NAME}`;

function unopenedZip(file: InputFile, error: InksacError | undefined): Outcome {
  if (!error) return passedOver("a zip file without pack.mcmeta");
  // A large zip file in a server's folder is probably the backup of a world, and not a mistake.
  const isBackup = error.code === "limit/file" && file.role !== "named";
  return isBackup ? { ...failed(error, file), passedOver: "too large" } : failed(error, file);
}

function resultOfOtherType(file: InputFile): FileResult {
  const result: FileResult = { path: file.path, kind: "other", ...passedOver("of another type") };
  return otherFileHoldsMarkup(file) ? { ...result, holdsMarkup: true } : result;
}

/** Folders, further zip files and the metadata that macOS adds. */
const SKIPPED_ENTRY = /\/$|\.zip$|^__MACOSX\//i;

class Run {
  private readonly files: readonly InputFile[];
  private readonly packs: Packs;
  private readonly translations: Translations;

  constructor(
    private readonly job: Job,
    files: readonly InputFile[],
    private readonly projects: Projects,
    private readonly guard: PluginGuard,
  ) {
    const settingsOf = (path: string): Settings => projects.settingsOf(path);
    this.files = files.map((file) => projects.withType(file));
    this.packs = new Packs(this.files, settingsOf);
    this.translations = new Translations(this.files, (path) => settingsOf(path).encoding);
  }

  private handlesPacks({ version }: Settings): boolean {
    return this.job === "check" || version !== undefined;
  }

  *results(): Generator<FileResult> {
    for (const file of this.files) {
      const { path, role, type } = file;
      if (role === "context" || isProjectFile(path)) continue;
      const settings = this.projects.settingsOf(path);
      const isZip = /\.zip$/i.test(path) && !type;
      if (this.projects.ignores(path)) yield { path, kind: "other", ...passedOver(IGNORED) };
      else if (isZip && this.handlesPacks(settings)) yield* this.resultsOfZip(file, settings);
      else yield resultUnderRules(this.resultOf(file, settings), settings);
    }
  }

  private resultOf(file: InputFile, settings: Settings): FileResult {
    const { path } = file;
    const member = this.packs.memberOf(file);
    // Without a release to write for, a pack's JSON is treated as any other JSON.
    if (member && (this.handlesPacks(settings) || member.kind === "function")) {
      return { path, kind: "pack", ...outcomeOf(file, () => this.packFile(file, member, settings)) };
    }
    const type = (file.type ?? fileTypeOf(path)) as ConfigType | undefined;
    if (!type) return resultOfOtherType(file);
    const outcome = outcomeOf(file, () => this.config(file, type, settings));
    // A migration names each config that it could not read. A check reports only what is probably a mistake.
    return { path, kind: "config", ...(this.job === "check" ? withoutFalseAlarm(outcome, type) : outcome) };
  }

  /** The results of its entries, and then its own. */
  private *resultsOfZip(file: InputFile, settings: Settings): Generator<FileResult> {
    const { path } = file;
    const entries = resultOrError(() => unzipPack(bytesOf(file, MOST_UNPACKED_BYTES)));
    if (!Array.isArray(entries)) {
      yield resultUnderRules({ path, kind: "zip", ...unopenedZip(file, entries) }, settings);
      return;
    }
    const contents = new Map(entries);
    const inside = entries
      .filter(([name]) => !SKIPPED_ENTRY.test(name))
      .map(([name, content]): InputFile => ({ path: `${path}/${name}`, read: () => content }));
    let hasChanged = false;
    for (const { output, ...result } of new Run(this.job, inside, this.projects, this.guard).results()) {
      if (output) {
        contents.set(result.path.slice(path.length + 1), output);
        hasChanged = true;
      }
      yield result;
    }
    yield { path, kind: "zip", findings: [], changed: 0, ...(hasChanged && { output: zip(contents) }) };
  }

  private packFile(file: InputFile, member: Member, settings: Settings): Outcome {
    if (!this.handlesPacks(settings)) return passedOver("a function, which needs a game release");
    const context = this.packs.contextOf(file.path);
    if (typeof context === "string") return passedOver(context);
    const work = this.job === "check" ? checkPackFile : migratePackFile;
    return work(file, member, context, settings);
  }

  private config(file: InputFile, type: ConfigType, settings: Settings): Outcome {
    if (this.job === "check") return checkConfigFile(file, type, this.translations.factsOf(file.path, type), settings);
    if (settings.from === undefined) return passedOver("a config, which needs a dialect to read and one to write");
    // In a run without a project file, a missing target is a wrong option and ends the run.
    if (settings.to === undefined && !this.projects.isEmpty) return passedOver(`${PROJECT_FILE_NAME} gives it no "to"`);
    return migrateConfigFile(file, type, this.guard, settings);
  }
}

/** `namedPaths` are the files and folders that a user asked for by name. A folder ends in a slash. */
export function run(
  job: Job,
  files: Iterable<InputFile>,
  options: RunOptions,
  namedPaths?: readonly string[],
): Generator<FileResult> {
  checkObject("options", options);
  const list = typeof files?.[Symbol.iterator] === "function" ? [...files] : undefined;
  if (!list?.every((file) => typeof file?.path === "string" && typeof file.read === "function"))
    invalidOption("files", files, "a list of { path, read }");
  const projects = new Projects(list, options);
  const named = namedPaths ?? list.filter(({ role }) => role === "named").map(({ path }) => path);
  return new Run(job, list, projects, new PluginGuard(list, projects, named)).results();
}

/**
 * Migrates the configs and data packs among some files, and gives each one's result when it is asked for. Configs need
 * `from` and `to`, and packs `version`. Nothing is written: each new content is in its result. Give a server's jars too,
 * and a plugin that cannot read the target is left as it is.
 *
 * @example
 * ```ts
 * import { migrateFiles } from "inksac/files";
 *
 * const files = [{ path: "Shop/messages.yml", read: () => new TextEncoder().encode("hi: '&aHello'") }];
 * const [result] = migrateFiles(files, { from: "auto", to: "minimessage" });
 * new TextDecoder().decode(result?.output); // => "hi: '<green>Hello'"
 * ```
 */
export function migrateFiles(files: Iterable<InputFile>, options: RunOptions): IterableIterator<FileResult> {
  return run("migrate", files, options);
}

/** Checks the configs and data packs among some files, and gives each one's result when it is asked for. */
export function checkFiles(files: Iterable<InputFile>, options: RunOptions = {}): IterableIterator<FileResult> {
  return run("check", files, options);
}
