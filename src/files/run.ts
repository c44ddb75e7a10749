// Migrates or checks many files together: configs, the files of packs, and zipped packs.
import { checkObject, invalidOption } from "../core/context.js";
import { catchError } from "../core/catch-error.js";
import type { InksacError } from "../model/error.js";
import { garbledText } from "./configs/check/codes.js";
import { checkConfig } from "./configs/check/check-config.js";
import { migrateConfig } from "./configs/migrate/migrate-config.js";
import { isAboutOptions } from "./diagnostics.js";
import { fileTypeOf, type FileType } from "./file-type.js";
import { checkAndFix } from "./fix.js";
import type { FileResult, Finding, InputFile, RunOptions } from "./options.js";
import { MOST_UNPACKED_BYTES, unzipPack, zip } from "./packs/archive.js";
import { checkPlans, migratePlans } from "./packs/apply-plans.js";
import { Packs } from "./packs/pack.js";
import { plansOf, type Member } from "./packs/plans.js";
import { readStructure } from "./packs/structure.js";
import { bytesOf, SourceFile, type Rewriting } from "./source-file.js";
import type { ConfigType } from "./syntaxes/scan.js";
import { Translations } from "./translations.js";

type Job = "migrate" | "check";
type Outcome = Omit<FileResult, "path" | "kind">;

const passedOver = (reason: string): Outcome => ({ findings: [], changed: 0, passedOver: reason });

const WRONG_TYPE_CODES: ReadonlySet<string> = new Set(["file/syntax", "file/binary", "nbt/syntax"]);

/** A file that was only found in a folder, and is not of the type that its name says, is passed over. */
function failed(error: InksacError, { role }: InputFile): Outcome {
  if (isAboutOptions(error)) throw error;
  const outcome = { findings: [], changed: 0, error };
  const isOfOtherType = role !== "named" && WRONG_TYPE_CODES.has(error.code);
  return isOfOtherType ? { ...outcome, passedOver: "not of the type that its name says" } : outcome;
}

function outcomeOf(file: InputFile, work: () => Outcome): Outcome {
  let outcome: Outcome | undefined;
  const error = catchError(() => (outcome = work()));
  return error ? failed(error, file) : outcome!;
}

function unopenedZip(file: InputFile, error: InksacError | undefined): Outcome {
  if (!error) return passedOver("a zip file without pack.mcmeta");
  // A large zip file in a server's folder is probably the backup of a world, and not a mistake.
  const isBackup = error.code === "limit/file" && file.role !== "named";
  return isBackup ? { ...failed(error, file), passedOver: "too large" } : failed(error, file);
}

/** Folders, further zip files and the metadata that macOS adds. */
const SKIPPED_ENTRY = /\/$|\.zip$|^__MACOSX\//i;

class Run {
  private readonly packs: Packs;
  private readonly translations: Translations;

  constructor(
    private readonly job: Job,
    private readonly files: readonly InputFile[],
    private readonly options: RunOptions,
  ) {
    this.packs = new Packs(files, { ...options, type: "mcfunction" });
    this.translations = new Translations(files, options.encoding);
  }

  private get handlesPacks(): boolean {
    return this.job === "check" || this.options.version !== undefined;
  }

  *results(): Generator<FileResult> {
    for (const file of this.files) {
      if (file.role === "context") continue;
      const isZip = /\.zip$/i.test(file.path) && !file.type;
      if (isZip && this.handlesPacks) yield* this.resultsOfZip(file);
      else yield this.resultOf(file);
    }
  }

  private resultOf(file: InputFile): FileResult {
    const { path } = file;
    const member = this.packs.memberOf(file);
    // Without a release to write for, a pack's JSON is treated as any other JSON.
    if (member && (this.handlesPacks || member.kind === "function")) {
      return { path, kind: "pack", ...outcomeOf(file, () => this.packFile(file, member)) };
    }
    const type = file.type ?? fileTypeOf(path);
    if (!type) return { path, kind: "other", ...passedOver("of another type") };
    return { path, kind: "config", ...outcomeOf(file, () => this.config(file, type as ConfigType)) };
  }

  /** The results of its entries, and then its own. */
  private *resultsOfZip(file: InputFile): Generator<FileResult> {
    const { path } = file;
    let entries: ReturnType<typeof unzipPack>;
    const error = catchError(() => (entries = unzipPack(bytesOf(file, MOST_UNPACKED_BYTES))));
    if (!entries) {
      yield { path, kind: "zip", ...unopenedZip(file, error) };
      return;
    }
    const contents = new Map(entries);
    const inside = entries
      .filter(([name]) => !SKIPPED_ENTRY.test(name))
      .map(([name, content]): InputFile => ({ path: `${path}/${name}`, read: () => content }));
    let hasChanged = false;
    for (const { output, ...result } of new Run(this.job, inside, this.options).results()) {
      if (output) {
        contents.set(result.path.slice(path.length + 1), output);
        hasChanged = true;
      }
      yield result;
    }
    yield { path, kind: "zip", findings: [], changed: 0, ...(hasChanged && { output: zip(contents) }) };
  }

  private packFile(input: InputFile, member: Member): Outcome {
    if (!this.handlesPacks) return passedOver("a function, which needs a game release");
    const context = this.packs.contextOf(input.path);
    if (typeof context === "string") return passedOver(context);
    const structure = member.kind === "structure" ? readStructure(bytesOf(input)) : undefined;
    const file = this.open(structure?.commands ?? bytesOf(input), "mcfunction");
    if (this.job === "migrate") {
      const plans = plansOf(file.text, member, { ...context, checksOverflow: false });
      return this.migrated(input, file, migratePlans(plans, file, this.options), structure?.withCommands);
    }
    const check = (version: SourceFile): Finding[] => {
      for (const found of garbledText(version.text)) version.report(found, found.span!);
      checkPlans(plansOf(version.text, member, { ...context, checksOverflow: true }), version, context.target);
      return version.findings;
    };
    const type = member.kind === "json" ? "json" : "text";
    return checkAndFix(file, { ...this.options, path: input.path, type, check, encode: structure?.withCommands });
  }

  private config(input: InputFile, type: ConfigType): Outcome {
    const options = { ...this.options, type };
    if (this.job === "migrate" && options.from === undefined)
      return passedOver("a config, which needs a dialect to read and one to write");
    const file = this.open(bytesOf(input), type);
    if (this.job === "check") {
      const check = (version: SourceFile): Finding[] => {
        checkConfig(version, type, options, this.translations.factsOf(input.path, type));
        return version.findings;
      };
      return checkAndFix(file, { ...options, path: input.path, check });
    }
    const { rewritings, bareLinks } = migrateConfig(file, type, options);
    return { ...this.migrated(input, file, rewritings), bareLinks };
  }

  private open(content: string | Uint8Array, type: FileType): SourceFile {
    return new SourceFile(content, { ...this.options, type });
  }

  private migrated(
    { path }: InputFile,
    file: SourceFile,
    all: readonly Rewriting[],
    encode?: (text: string) => Uint8Array,
  ): Outcome {
    const { accept } = this.options;
    const made = accept ? all.filter((rewriting) => accept(file.changeOf(rewriting), path)) : all;
    const outcome = {
      findings: file.findings,
      left: file.left,
      changed: made.reduce((sum, { values }) => sum + values, 0),
    };
    if (made.length === 0) return outcome;
    const saved = file.save(made);
    const diff: FileResult["diff"] = () => file.diffOf(made);
    return { ...outcome, diff, output: encode ? encode(saved as string) : (saved as Uint8Array) };
  }
}

function run(job: Job, files: Iterable<InputFile>, options: RunOptions): Generator<FileResult> {
  checkObject("options", options);
  const list = typeof files?.[Symbol.iterator] === "function" ? [...files] : undefined;
  if (!list?.every((file) => typeof file?.path === "string" && typeof file.read === "function"))
    invalidOption("files", files, "a list of { path, read }");
  return new Run(job, list, options).results();
}

/**
 * Migrates the configs and data packs among some files, and gives each one's result when it is asked for. Configs need
 * `from` and `to`, and packs `version`. Nothing is written: each new content is in its result.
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
