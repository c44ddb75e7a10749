// Migrates or checks many files together: configs, the files of packs, and zipped packs.
import { checkObject, invalidOption } from "../core/context.js";
import { checkConfigFile, checkPackFile } from "./check-job.js";
import { fileTypeOf } from "./file-type.js";
import { otherFileHoldsMarkup } from "./holds-markup.js";
import { migrateConfigFile, migratePackFile } from "./migrate-job.js";
import type { FileResult, InputFile, RunOptions } from "./options.js";
import { outcomeOf, passedOver, withoutFalseAlarm, type Outcome } from "./outcome.js";
import { Packs } from "./packs/pack.js";
import type { Member } from "./packs/plans.js";
import { outcomeOfOtherStructure, outcomeOfStructure } from "./packs/structures/structure-warnings.js";
import { PluginGuard } from "./plugins/guard.js";
import { isProjectFile, Projects } from "./project/projects.js";
import { resultUnderRules } from "./project/rules.js";
import { PROJECT_FILE_NAME, type Settings } from "./project/settings.js";
import { isInputFile } from "./source-file.js";
import type { ConfigType } from "./syntaxes/scan.js";
import { Translations } from "./translations.js";
import { isZip, outcomeOfInnerZip, workOnZip } from "./zip/zipped-pack.js";

type Job = "migrate" | "check";

const IGNORED = `ignored by ${PROJECT_FILE_NAME}`;

class Run {
  private readonly files: readonly InputFile[];
  private readonly packs: Packs;
  private readonly translations: Translations;

  constructor(
    private readonly job: Job,
    files: readonly InputFile[],
    private readonly projects: Projects,
    private readonly guard: PluginGuard,
    private readonly isInsideZip = false,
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
      if (this.projects.ignores(path)) yield { path, kind: "other", ...passedOver(IGNORED) };
      else if (isZip(path) && !type && this.handlesPacks(settings)) yield* this.resultsOfZip(file, settings);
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
    if (!type) return this.resultOfOtherType(file, settings);
    const outcome = outcomeOf(file, () => this.config(file, type, settings));
    // A migration names each config that it could not read. A check reports only what is probably a mistake.
    return { path, kind: "config", ...(this.job === "check" ? withoutFalseAlarm(outcome, type) : outcome) };
  }

  private resultOfOtherType(file: InputFile, settings: Settings): FileResult {
    const structure = this.handlesPacks(settings) ? outcomeOfOtherStructure(file) : undefined;
    const result: FileResult = { path: file.path, kind: "other", ...(structure ?? passedOver("of another type")) };
    return otherFileHoldsMarkup(file) ? { ...result, holdsMarkup: true } : result;
  }

  /** The results of its entries, and then its own. */
  private *resultsOfZip(file: InputFile, settings: Settings): Generator<FileResult> {
    const workOnEntries = (entries: readonly InputFile[]): Iterable<FileResult> =>
      new Run(this.job, entries, this.projects, this.guard, true).results();
    const outcome = this.isInsideZip ? outcomeOfInnerZip(file) : yield* workOnZip(file, workOnEntries);
    yield resultUnderRules({ path: file.path, kind: "zip", ...outcome }, settings);
  }

  private packFile(file: InputFile, member: Member, settings: Settings): Outcome {
    if (!this.handlesPacks(settings)) return passedOver("a function, which needs a game release");
    const context = this.packs.contextOf(file.path);
    if (typeof context === "string") return passedOver(context);
    const work = this.job === "check" ? checkPackFile : migratePackFile;
    if (member.kind !== "structure") return work(file, member, context, settings);
    const newestReader = context.readers.at(-1)!;
    return outcomeOfStructure(file, newestReader.context(), () => work(file, member, context, settings));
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
  if (!list?.every(isInputFile)) invalidOption("files", files, "a list of { path, read }");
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
