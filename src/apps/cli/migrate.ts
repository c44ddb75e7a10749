import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { fileTypeOf } from "../../files/file-type.js";
import type { FileResult, InputFile } from "../../files/options.js";
import { migrateFiles } from "../../files/run.js";
import { printable } from "../../model/source.js";
import { renderResult } from "./findings.js";
import { runOptions, type MigrateFlags } from "./flags.js";
import { printPatch } from "./patch.js";
import { findFiles, isPackFile, type FoundFiles } from "./paths.js";
import { Progress } from "./progress.js";
import { replaceFile } from "./replace-file.js";
import { count, printError, printReport, UsageError } from "./report.js";
import { Summary } from "./summary.js";

const PACK_NOTE =
  "Only text was upgraded. The pack's format number and the release's other changes remain yours to make.";

const EXIT_STATUS_OF_SIGNAL = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;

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
  /** The changed entries of a zip file. Their changes count only once the zip file itself is replaced. */
  private unsavedEntries: FileResult[] = [];
  /** The exit status for the signal that has asked the run to stop, if one has. */
  private stopStatus: number | undefined;

  constructor(
    private readonly found: FoundFiles,
    private readonly flags: MigrateFlags,
    private readonly printedPath: string | undefined,
  ) {
    this.summary = new Summary(found.skipped);
  }

  async run(): Promise<void> {
    const { found, flags } = this;
    if (flags.write) this.deferSignals();
    for (const result of migrateFiles(found.files, runOptions(flags))) {
      const name = found.nameOf(result.path);
      this.print(result, name);
      if (this.takeZipEntry(result)) continue;
      this.finish(result, name);
      // Signals are delivered only while the event loop runs.
      if (flags.write && result.kind !== "other") await setImmediate();
      if (this.stopStatus) break;
    }
    this.progress.clear();
    this.printSummary();
    process.exitCode = this.exitStatus();
  }

  /** With a listener, a signal cannot end the process while a file is half written. */
  private deferSignals(): void {
    for (const [signal, status] of Object.entries(EXIT_STATUS_OF_SIGNAL)) {
      process.once(signal, () => (this.stopStatus = status));
    }
  }

  private print(result: FileResult, name: string): void {
    const { diff, check, write } = this.flags;
    const findings = renderResult(result, name, process.stderr);
    const mayPrint = findings !== "" || diff || !write;
    if (mayPrint) this.progress.clear();
    process.stderr.write(findings);
    if (diff) printPatch(result, name);
    else if (check && result.output) process.stdout.write(`${printable(name)}\n`);
    else if (result.path === this.printedPath && !result.error)
      process.stdout.write(result.output ?? readFileSync(result.path));
  }

  /** Gives whether the result is an entry of a zip file that is still to be saved, and notes it if so. */
  private takeZipEntry(result: FileResult): boolean {
    const isChangedEntry = result.changed > 0 && !result.output;
    const followsChangedEntry = this.unsavedEntries.length > 0 && result.kind !== "zip";
    if (isChangedEntry) this.unsavedEntries.push(result);
    else if (followsChangedEntry) this.summary.add(result);
    return isChangedEntry || followsChangedEntry;
  }

  private finish(result: FileResult, name: string): void {
    const { path, output } = result;
    const isApplied = this.flags.write && output ? this.save(path, output, name) : true;
    for (const each of [...this.unsavedEntries, result]) this.summary.add(each, isApplied);
    this.unsavedEntries = [];
    this.progress.show(`${this.summary.total.files} done; ${name}`);
  }

  /** Gives whether the file was replaced. */
  private save(path: string, content: Uint8Array, name: string): boolean {
    const { total } = this.summary;
    try {
      const otherNames = replaceFile(path, content, this.flags.backup === true);
      if (otherNames > 0) {
        total.warning++;
        const message = `the file was hard-linked, and under its ${count(otherNames, "other name")} the old text stays`;
        printReport({ severity: "warning", code: "file/hard-link", message }, name);
      }
      return true;
    } catch (error) {
      total.error++;
      printError(error, name);
      return false;
    }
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
    if (this.stopStatus) process.stderr.write("Stopped before the end. Run it again to do the rest.\n");
  }

  private exitStatus(): number {
    if (this.stopStatus) return this.stopStatus;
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
