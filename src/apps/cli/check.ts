import type { FileResult } from "../../files/options.js";
import { checkFiles } from "../../files/run.js";
import { renderResult, reportsOf } from "./findings.js";
import { runOptions, type CheckFlags } from "./flags.js";
import { findFiles } from "./paths.js";
import { Progress } from "./progress.js";
import { count, UsageError } from "./report.js";
import { Summary } from "./summary.js";

const PACK_NOTE = "In the pack, only text was checked.";

function jsonFindings(result: FileResult, file: string): object[] {
  return reportsOf(result).map(({ line, column, severity, code, message, key, tag, value, since }) => {
    return { file, line, column, severity, code, message, key, tag, value, since };
  });
}

export function runCheck(paths: string[], flags: CheckFlags): void {
  const { files, skipped, nameOf } = findFiles(paths, flags);
  const progress = new Progress();
  const summary = new Summary(skipped);
  const jsonByFile: object[][] = [];
  for (const result of checkFiles(files, runOptions(flags))) {
    const name = nameOf(result.path);
    summary.add(result);
    if (flags.json) {
      jsonByFile.push(jsonFindings(result, name));
    } else if (reportsOf(result).length > 0) {
      progress.clear();
      process.stdout.write(renderResult(result, name, process.stdout));
    }
    progress.show(`${summary.total.files} checked; ${name}`);
  }
  progress.clear();

  const { total } = summary;
  if (total.files + total.warning === 0) throw new UsageError("there are no configs or data packs to check there");
  if (flags.json) process.stdout.write(`${JSON.stringify(jsonByFile.flat(), undefined, 2)}\n`);
  process.stderr.write(`${count(total.files, "file")} checked; ${summary.problems}\n${summary.details(PACK_NOTE)}`);
  if (total.error > 0) process.exitCode = 1;
}
