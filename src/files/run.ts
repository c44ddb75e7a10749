// Migrates or checks many files as one whole: packs with their metadata, zipped packs, and translations with their originals.
import { checkObject, invalidOption } from "../core/context.js";
import { catchError, tryOrUndefined } from "../core/catch-error.js";
import { InksacError } from "../model/error.js";
import { garbledText } from "./configs/check/codes.js";
import { basePathsOf, isGameLanguage, type LanguageFacts } from "./configs/check/language.js";
import { checkConfig } from "./configs/check/check-config.js";
import { migrateConfig } from "./configs/migrate/migrate-config.js";
import { isAboutOptions } from "./diagnostics.js";
import { decodeFile } from "./encoding.js";
import { fileTypeOf, type FileType } from "./file-type.js";
import type { FileResult, InputFile, RunOptions } from "./options.js";
import { MOST_UNPACKED_BYTES, unzipPack, zip } from "./packs/archive.js";
import { checkPlans, migratePlans } from "./packs/apply-plans.js";
import { Packs, plansOf, type Member } from "./packs/pack.js";
import { readStructure } from "./packs/structure.js";
import { bytesOf, SourceFile, type Rewriting } from "./source-file.js";
import { scan, type ConfigType } from "./syntaxes/scan.js";

type Job = "migrate" | "check";
type Outcome = Omit<FileResult, "path" | "kind">;

const passedOver = (reason: string): Outcome => ({ findings: [], changed: 0, passedOver: reason });

function failed(error: InksacError, { role }: InputFile): Outcome {
  if (isAboutOptions(error)) throw error;
  const isOfOtherType = role !== "named" && /^(?:file\/(?:syntax|binary)|nbt\/syntax)$/.test(error.code);
  return {
    findings: [],
    changed: 0,
    error,
    ...(isOfOtherType && { passedOver: "not of the type that its name says" }),
  };
}

class Run {
  private readonly packs: Packs;
  private readonly byPath: ReadonlyMap<string, InputFile>;
  private lastBase: [InputFile, LanguageFacts["base"]] | undefined;

  constructor(
    private readonly job: Job,
    private readonly files: readonly InputFile[],
    private readonly options: RunOptions,
  ) {
    this.packs = new Packs(files, { ...options, type: "mcfunction" });
    this.byPath = new Map(files.map((file) => [file.path, file]));
  }

  private get doesPacks(): boolean {
    return this.job === "check" || this.options.version !== undefined;
  }

  *results(): Generator<FileResult> {
    for (const file of this.files.filter(({ role }) => role !== "context")) {
      const { path } = file;
      if (/\.zip$/i.test(path) && !file.type && this.doesPacks) {
        yield* this.zipped(file);
        continue;
      }
      const found = this.packs.memberOf(file);
      // Without a release to write for, a pack's JSON is just JSON.
      const member = this.doesPacks || found?.kind === "function" ? found : undefined;
      const type = file.type ?? fileTypeOf(path);
      const kind = member ? "pack" : type ? "config" : "other";
      let outcome = passedOver("of another type");
      const error = catchError(() => {
        if (member) outcome = this.packFile(file, member);
        else if (type) outcome = this.config(file, type as ConfigType);
      });
      yield { path, kind, ...(error ? failed(error, file) : outcome) };
    }
  }

  private *zipped(file: InputFile): Generator<FileResult> {
    const { path } = file;
    let entries: ReturnType<typeof unzipPack>;
    const error = catchError(() => (entries = unzipPack(bytesOf(file, MOST_UNPACKED_BYTES))));
    if (!entries) {
      // Beside packs lie backups of worlds, and they are large.
      const isTooLarge = error?.code === "limit/file" && file.role !== "named";
      const outcome = error ? failed(error, file) : passedOver("a zip file without pack.mcmeta");
      yield { path, kind: "zip", ...outcome, ...(isTooLarge && { passedOver: "too large" }) };
      return;
    }
    const contents = new Map(entries.map(([name, content]) => [name, content]));
    const inside = entries
      .filter(([name]) => !/\/$|\.zip$|^__MACOSX\//i.test(name))
      .map(([name, content]): InputFile => ({ path: `${path}/${name}`, read: () => content }));
    let hasChanged = false;
    for (const { output, ...result } of new Run(this.job, inside, this.options).results()) {
      if (output) contents.set(result.path.slice(path.length + 1), output);
      hasChanged ||= output !== undefined;
      yield result;
    }
    yield { path, kind: "zip", findings: [], changed: 0, ...(hasChanged && { output: zip(contents) }) };
  }

  private packFile(input: InputFile, member: Member): Outcome {
    if (!this.doesPacks) return passedOver("a function, which needs a game release");
    const setting = this.packs.settingOf(input.path);
    if (typeof setting === "string") return passedOver(setting);
    const structure = member.kind === "structure" ? readStructure(bytesOf(input)) : undefined;
    const file = this.open(structure?.commands ?? bytesOf(input), "mcfunction");
    const plans = plansOf(file.text, member, { ...setting, measures: this.job === "check" });
    if (this.job === "migrate")
      return this.migrated(
        input,
        file,
        migratePlans(plans, file, { ...this.options, type: "mcfunction" }),
        structure?.withCommands,
      );
    for (const found of garbledText(file.text)) file.report(found, found.span!);
    checkPlans(plans, file, setting.target);
    return { findings: file.findings, changed: 0 };
  }

  private config(input: InputFile, type: ConfigType): Outcome {
    const options = { ...this.options, type };
    if (this.job === "migrate" && options.from === undefined)
      return passedOver("a config, which needs a dialect to read and one to write");
    const file = this.open(bytesOf(input), type);
    if (this.job === "check") {
      checkConfig(file, type, options, this.languageOf(input, type));
      return { findings: file.findings, changed: 0 };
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
    const diff = (): ReturnType<NonNullable<FileResult["diff"]>> => ({
      text: file.text,
      changes: made.map((rewriting) => file.changeOf(rewriting)).sort((a, b) => a.span.start - b.span.start),
    });
    return { ...outcome, diff, output: encode ? encode(saved as string) : (saved as Uint8Array) };
  }

  private languageOf({ path }: InputFile, type: ConfigType): LanguageFacts | undefined {
    const baseFile = basePathsOf(path)
      .map((base) => this.byPath.get(base))
      .find(Boolean);
    if (baseFile && this.lastBase?.[0] !== baseFile) {
      const values = tryOrUndefined(() => scan(decodeFile(bytesOf(baseFile), this.options.encoding).text, type));
      const name = baseFile.path
        .split(/[\\/]/)
        .slice(baseFile.path.endsWith(path.split(/[\\/]/).at(-1)!) ? -2 : -1)
        .join("/");
      this.lastBase = [baseFile, values && { name, values: new Map(values.map(({ key, text }) => [key, text])) }];
    }
    const isForGame = isGameLanguage(path);
    return baseFile || isForGame ? { isForGame, base: baseFile && this.lastBase![1] } : undefined;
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
