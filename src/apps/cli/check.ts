import type { FileResult, InputFile, RunOptions } from "../../files/options.js";
import { isProjectFile } from "../../files/project/projects.js";
import { checkFiles } from "../../files/run.js";
import { count } from "../wording.js";
import { CHECK_OUTPUTS, type CheckOutput } from "./check-output.js";
import { CodeTotals } from "./code-totals.js";
import { reportsOf, type FileReport } from "./findings.js";
import { runOptions, type CheckFlags } from "./flags.js";
import { findFiles, type FoundFiles } from "./paths.js";
import { Progress } from "./progress.js";
import { exitStatusOf, renderError, UsageError, type Report } from "./report.js";
import { runAndSave, type SaveOutcome } from "./save.js";
import type { Interruption } from "./signals.js";
import { Summary } from "./summary.js";

const PACK_NOTE = "In the pack, only text was checked.";

/** One run of `check`: it prints and counts each file's findings, and saves the fixes. */
class Check {
  private readonly progress = new Progress();
  private readonly fixed = { files: 0, values: 0 };
  private readonly codeTotals = new CodeTotals();
  private readonly summary: Summary;
  /** Set for a config that is passed over too. */
  private hasMetConfig = false;

  constructor(
    private readonly found: FoundFiles,
    private readonly flags: CheckFlags,
    private readonly output: CheckOutput,
  ) {
    this.summary = new Summary(found);
  }

  async run(): Promise<void> {
    let interruption: Interruption | undefined;
    if (this.flags.fix) interruption = await this.checkAndFix();
    else for (const result of this.resultsOf(this.found.files)) this.record(result);
    this.progress.clear();

    const { total } = this.summary;
    const foundNothing = total.files + total.warning === 0 && !this.hasMetConfig && !this.isEmptyOnPurpose;
    if (foundNothing && !interruption) throw new UsageError("there are no configs or data packs to check there");
    this.output.end?.();
    this.printSummary(interruption);
    process.exitCode = interruption?.exitStatus ?? (total.error > 0 || this.hasTooManyWarnings ? 1 : 0);
  }

  private resultsOf(files: readonly InputFile[], fix: RunOptions["fix"] = false): Iterable<FileResult> {
    return checkFiles(files, { ...runOptions(this.flags), fix });
  }

  private async checkAndFix(): Promise<Interruption | undefined> {
    const results: FileResult[] = [];
    const interruption = await runAndSave({
      found: this.found,
      backup: this.flags.backup,
      // What `--quiet` does not show is not changed either.
      resultsOf: (files) => this.resultsOf(files, (finding) => this.shows(finding)),
      onResult: (result, saving) => {
        this.recordSave(result, saving);
        // The old and the new content are no longer needed, and may be large.
        results.push({ ...result, output: undefined, diff: undefined });
      },
    });
    // Fixing an original changes the findings in its translations, and a file that was not replaced keeps its mistakes.
    const isOutdated = results.some(({ changed }) => changed > 0);
    const latest = isOutdated && !interruption ? this.resultsOf(this.found.files) : results;
    for (const result of latest) this.record(result);
    return interruption;
  }

  private recordSave(result: FileResult, { hasFailed, reports }: SaveOutcome): void {
    if (result.changed > 0 && !hasFailed) {
      this.fixed.files++;
      this.fixed.values += result.changed;
    }
    for (const { severity } of reports) this.summary.total[severity]++;
    this.print(reports, result);
    this.progress.show(`${this.fixed.files} fixed; ${this.found.nameOf(result.path)}`);
  }

  private record(result: FileResult): void {
    if (result.kind === "config") this.hasMetConfig = true;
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

  /** A hook that checks the changed files may be given only ignored ones, or only the project file. */
  private get isEmptyOnPurpose(): boolean {
    const { files, projects } = this.found;
    return files.some(({ path, role }) => (role === "named" && isProjectFile(path)) || projects.ignores(path));
  }

  private get hasTooManyWarnings(): boolean {
    return this.summary.total.warning > (this.flags.maxWarnings ?? Infinity);
  }

  private printSummary(interruption: Interruption | undefined): void {
    const { summary, fixed, flags, output } = this;
    output.note(`${count(summary.total.files, "file")} checked; ${summary.problems}\n`);
    if (flags.fix) output.note(`${count(fixed.values, "value")} fixed in ${count(fixed.files, "file")}\n`);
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
