import { readFileSync } from "node:fs";
import { fileTypeOf } from "../../files/file-type.js";
import type { FileResult, InputFile } from "../../files/options.js";
import { migrateFiles } from "../../files/run.js";
import { printable } from "../../model/source.js";
import { renderReports, reportsOf } from "./findings.js";
import { runOptions, type MigrateFlags } from "./flags.js";
import { printPatch } from "./patch.js";
import { findFiles, isPackFile, type FoundFiles } from "./paths.js";
import { Progress } from "./progress.js";
import { count, printReport, UsageError } from "./report.js";
import { NOTHING_SAVED, runAndSave, type Saving } from "./save.js";
import type { Interruption } from "./signals.js";
import { Summary } from "./summary.js";

const PACK_NOTE =
  "Only text was upgraded. The pack's format number and the release's other changes remain yours to make.";

function checkFlags({ from, to, backup, write }: MigrateFlags): void {
  if ((from === undefined) !== (to === undefined)) throw new UsageError("--from and --to go together");
  if (backup && !write) throw new UsageError("--backup goes with --write");
}

/** The flags that a file needs and lacks, if there are any. */
function missingFlags({ path, type = fileTypeOf(path) }: InputFile, flags: MigrateFlags): string | undefined {
  const isInPack = type ? type === "mcfunction" : isPackFile(path);
  if (isInPack) return flags.gameVersion ? undefined : "--game-version";
  const mayBeInPack = type === "json" && /[\\/]data[\\/]/.test(path);
  if (mayBeInPack && flags.gameVersion) return undefined;
  return type && flags.from ? undefined : "--from and --to";
}

/** The files that the flags are enough for. There must be one, and every file that was named must be among them. */
function filesToMigrate({ files, nameOf }: FoundFiles, flags: MigrateFlags): InputFile[] {
  const chosen: InputFile[] = [];
  for (const file of files.filter(({ role }) => role !== "context")) {
    const missing = missingFlags(file, flags);
    if (!missing) chosen.push(file);
    else if (file.role === "named") throw new UsageError(`${nameOf(file.path)} needs ${missing}`);
  }
  if (chosen.length === 0)
    throw new UsageError("there are no files to work on: configs need --from and --to, and data packs --game-version");
  return chosen;
}

/** Without `--diff`, `--check` or `--write`, the new content of one file goes to standard output. */
function pathToPrint(files: readonly InputFile[], { diff, check, write }: MigrateFlags): string | undefined {
  if (diff || check || write) return undefined;
  const { path } = files[0]!;
  if (files.length > 1 || /\.(?:zip|nbt)$/i.test(path))
    throw new UsageError("only one text file can be printed; for more, use --diff, --check or --write");
  return path;
}

/** One run of `migrate`: it prints, saves and counts each file's result. */
class Migration {
  private readonly progress = new Progress();
  private readonly summary: Summary;

  constructor(
    private readonly found: FoundFiles,
    private readonly flags: MigrateFlags,
    private readonly printedPath: string | undefined,
  ) {
    this.summary = new Summary(found.skipped);
  }

  async run(): Promise<void> {
    const interruption = await this.migrateAll();
    this.progress.clear();
    this.printSummary();
    if (interruption) process.stderr.write(`${interruption.message}\n`);
    process.exitCode = interruption?.exitStatus ?? this.exitStatus();
  }

  private async migrateAll(): Promise<Interruption | undefined> {
    const { files } = this.found;
    const { write, backup } = this.flags;
    const resultsOf = (inputs: readonly InputFile[]): Iterable<FileResult> =>
      migrateFiles(inputs, runOptions(this.flags));
    if (write) return runAndSave({ files, resultsOf, backup, onResult: (result, saving) => this.take(result, saving) });
    for (const result of resultsOf(files)) this.take(result, NOTHING_SAVED);
    return undefined;
  }

  private take(result: FileResult, { hasFailed, reports }: Saving): void {
    const name = this.found.nameOf(result.path);
    this.print(result, name);
    this.summary.add(result, !hasFailed);
    for (const report of reports) {
      this.summary.total[report.severity]++;
      this.progress.clear();
      printReport(report, name);
    }
    this.progress.show(`${this.summary.total.files} done; ${name}`);
  }

  private print(result: FileResult, name: string): void {
    const { diff, check, write } = this.flags;
    const findings = renderReports(reportsOf(result), result.kind, name, process.stderr);
    const mayPrint = findings !== "" || diff || !write;
    if (mayPrint) this.progress.clear();
    process.stderr.write(findings);
    if (diff) printPatch(result, name);
    else if (check && result.output) process.stdout.write(`${printable(name)}\n`);
    else if (result.path === this.printedPath && !result.error)
      process.stdout.write(result.output ?? readFileSync(result.path));
  }

  private printSummary(): void {
    const { total, problems } = this.summary;
    const isPrinted = this.printedPath !== undefined;
    const details = this.summary.details(PACK_NOTE);
    const isUneventful = total.warning + total.error === 0 && details === "";
    if (isPrinted && isUneventful) return;
    const verb = this.flags.write || isPrinted ? "changed" : "would change";
    const files = `${total.changedFiles} of ${count(total.files, "file")}`;
    process.stderr.write(`${count(total.values, "value")} ${verb} in ${files}; ${problems}\n${details}`);
  }

  private exitStatus(): number {
    const { total } = this.summary;
    const failsCheck = this.flags.check === true && total.values > 0;
    return total.error > 0 || failsCheck ? 1 : 0;
  }
}

export async function runMigrate(paths: string[], flags: MigrateFlags): Promise<void> {
  checkFlags(flags);
  const found = findFiles(paths, flags);
  const printedPath = pathToPrint(filesToMigrate(found, flags), flags);
  await new Migration(found, flags, printedPath).run();
}
