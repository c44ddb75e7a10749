import { readFileSync } from "node:fs";
import type { FileResult, InputFile } from "../../files/options.js";
import { run } from "../../files/run.js";
import { printable } from "../../model/source.js";
import { count } from "../wording.js";
import { renderReports, reportsOf } from "./findings.js";
import { runOptions, type MigrateFlags } from "./flags.js";
import { validateFlags, filesToMigrate, pathToPrint } from "./migrate-usage.js";
import { printPatch } from "./patch.js";
import { findFiles, type FoundFiles } from "./paths.js";
import { Progress } from "./progress.js";
import { printReport } from "./report.js";
import { NOTHING_SAVED, runAndSave, type SaveOutcome } from "./save.js";
import type { Interruption } from "./signals.js";
import { Summary } from "./summary.js";

const CHANGED_PACK_NOTE =
  "Only text is migrated. The pack's format number and the release's other changes remain yours to make.";
const UNCHANGED_PACK_NOTE =
  "Only text was looked at, and none was changed. Any other change that the pack needs is yours to make.";

/** One run of `migrate`: it prints, saves and counts each file's result. */
class Migration {
  private readonly progress = new Progress();
  private readonly summary: Summary;

  constructor(
    private readonly found: FoundFiles,
    private readonly flags: MigrateFlags,
    private readonly printedPath: string | undefined,
  ) {
    this.summary = new Summary(found);
  }

  async run(): Promise<void> {
    const interruption = await this.migrateAll();
    this.progress.clear();
    this.printSummary();
    if (interruption) process.stderr.write(`${interruption.message}\n`);
    process.exitCode = interruption?.exitStatus ?? this.exitStatus();
  }

  private async migrateAll(): Promise<Interruption | undefined> {
    const { files, namedPaths } = this.found;
    const { write, backup } = this.flags;
    const resultsOf = (inputs: readonly InputFile[]): Iterable<FileResult> =>
      run("migrate", inputs, runOptions(this.flags), namedPaths);
    if (write)
      return runAndSave({
        found: this.found,
        resultsOf,
        backup,
        onResult: (result, saving) => this.record(result, saving),
      });
    for (const result of resultsOf(files)) this.record(result, NOTHING_SAVED);
    return undefined;
  }

  private record(result: FileResult, { hasFailed, reports }: SaveOutcome): void {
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
    const details = this.summary.details(this.summary.hasChangedPack ? CHANGED_PACK_NOTE : UNCHANGED_PACK_NOTE);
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

/** Files that are not printed are not migrated. They are still read, as `pack.mcmeta` must be, and the summary counts them. */
function withoutWorkOn(unprinted: readonly InputFile[], found: FoundFiles): FoundFiles {
  if (unprinted.length === 0) return found;
  const paths = new Set(unprinted.map(({ path }) => path));
  return {
    ...found,
    files: found.files.map((file) => (paths.has(file.path) ? { ...file, role: "context" } : file)),
    skipped: new Map(found.skipped).set("only one file is printed", unprinted.length),
  };
}

export async function runMigrate(paths: string[], flags: MigrateFlags): Promise<void> {
  const found = findFiles(paths, flags);
  validateFlags(flags, found);
  const files = filesToMigrate(found);
  if (flags.diff || flags.check || flags.write) return new Migration(found, flags, undefined).run();
  const printedPath = pathToPrint(files, found);
  const unprinted = files.filter(({ path }) => path !== printedPath);
  return new Migration(withoutWorkOn(unprinted, found), flags, printedPath).run();
}
