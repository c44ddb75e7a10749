import type { FileResult, InputFile, RunOptions } from "../../files/options.js";
import { checkFiles } from "../../files/run.js";
import { CHECK_OUTPUTS, type CheckOutput } from "./check-output.js";
import { CodeTotals } from "./code-totals.js";
import { reportsOf, type FileReport } from "./findings.js";
import { runOptions, type CheckFlags } from "./flags.js";
import { findFiles, type FoundFiles } from "./paths.js";
import { Progress } from "./progress.js";
import { count, exitStatusOf, renderError, UsageError, type Report } from "./report.js";
import { runAndSave } from "./save.js";
import type { Interruption } from "./signals.js";
import { Summary } from "./summary.js";

const PACK_NOTE = "In the pack, only text was checked.";

/** One run of `check`: it prints and counts each file's findings, and saves the fixes. */
class Check {
  private readonly progress = new Progress();
  private readonly codeTotals = new CodeTotals();
  private readonly summary: Summary;

  constructor(
    private readonly found: FoundFiles,
    private readonly flags: CheckFlags,
    private readonly output: CheckOutput,
  ) {
    this.summary = new Summary(found.skipped);
  }

  async run(): Promise<void> {
    let interruption: Interruption | undefined;
    if (this.flags.fix) interruption = await this.checkAndFix();
    else for (const result of this.resultsOf(this.found.files)) this.take(result);
    this.progress.clear();

    const { total } = this.summary;
    if (total.files + total.warning === 0 && !interruption)
      throw new UsageError("there are no configs or data packs to check there");
    this.output.end?.();
    this.printSummary(interruption);
    process.exitCode = interruption?.exitStatus ?? (total.error > 0 || this.hasTooManyWarnings ? 1 : 0);
  }

  private resultsOf(files: readonly InputFile[], fix: RunOptions["fix"] = false): Iterable<FileResult> {
    return checkFiles(files, { ...runOptions(this.flags), fix });
  }

  private async checkAndFix(): Promise<Interruption | undefined> {
    const unsaved = new Set<string>();
    const interruption = await runAndSave({
      files: this.found.files,
      backup: this.flags.backup,
      // What `--quiet` does not show is not changed either.
      resultsOf: (files) => this.resultsOf(files, (finding) => this.shows(finding)),
      onResult: (result, { hasFailed, reports }) => {
        for (const { severity } of reports) this.summary.total[severity]++;
        this.print(reports, result);
        if (hasFailed) unsaved.add(result.path);
        else this.take(result);
      },
    });
    if (unsaved.size > 0 && !interruption) this.checkAgain(unsaved);
    return interruption;
  }

  /** A file that could not be replaced still has its mistakes, and has them in the old places. */
  private checkAgain(paths: ReadonlySet<string>): void {
    const files = this.found.files.map((file): InputFile =>
      paths.has(file.path) ? file : { ...file, role: "context" },
    );
    for (const result of this.resultsOf(files)) if (paths.has(result.path)) this.take(result);
  }

  private take(result: FileResult): void {
    this.summary.add(result);
    this.print(reportsOf(result), result);
    this.progress.show(`${this.summary.total.files} checked; ${this.found.nameOf(result.path)}`);
  }

  private shows({ severity }: Report): boolean {
    return severity === "error" || !this.flags.quiet;
  }

  private print(reports: readonly FileReport[], result: FileResult): void {
    const shown = reports.filter((report) => this.shows(report));
    if (shown.length === 0) return;
    for (const report of shown) this.codeTotals.add(report);
    this.progress.clear();
    this.output.print(shown, result, this.found.nameOf(result.path));
  }

  private get hasTooManyWarnings(): boolean {
    return this.summary.total.warning > (this.flags.maxWarnings ?? Infinity);
  }

  private printSummary(interruption: Interruption | undefined): void {
    const { summary, flags, output } = this;
    const { files, values, changedFiles } = summary.total;
    output.note(`${count(files, "file")} checked; ${summary.problems}\n`);
    if (flags.fix) output.note(`${count(values, "value")} fixed in ${count(changedFiles, "file")}\n`);
    output.note(summary.details(PACK_NOTE));
    if (this.hasTooManyWarnings) output.note(`Too many warnings: --max-warnings allows ${flags.maxWarnings}.\n`);
    if (interruption) output.note(`${interruption.message}\n`);
    output.note(this.codeTotals.lines);
  }
}

export async function runCheck(paths: string[], flags: CheckFlags): Promise<void> {
  const output = CHECK_OUTPUTS[flags.json ? "json" : flags.format]();
  try {
    if (flags.backup && !flags.fix) throw new UsageError("--backup goes with --fix");
    await new Check(findFiles(paths, flags), flags, output).run();
  } catch (error) {
    // An error may have a file's name or text in it, so the format prints it too.
    output.note(renderError(error));
    process.exitCode = exitStatusOf(error);
  }
}
