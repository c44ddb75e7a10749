import { checkFiles } from "../../files/run.js";
import { renderResult, reportsOf } from "./findings.js";
import type { CheckFlags } from "./flags.js";
import { findFiles, runOptions } from "./paths.js";
import { count, Progress, UsageError } from "./report.js";
import { Summary } from "./summary.js";

export function runCheck(paths: string[], flags: CheckFlags): void {
  const { files, unseen, nameOf } = findFiles(paths, flags);
  const [progress, summary] = [new Progress(), new Summary(unseen)];
  const listed: object[] = [];
  for (const result of checkFiles(files, runOptions(flags))) {
    const file = nameOf(result.path);
    summary.add(result);
    if (flags.json)
      for (const { line, column, severity, code, message, key } of reportsOf(result))
        listed.push({ file, line, column, severity, code, message, key });
    else if (reportsOf(result).length > 0) {
      progress.clear();
      process.stdout.write(renderResult(result, file, process.stdout));
    }
    progress.show(`${summary.total.files} checked; ${file}`);
  }
  progress.clear();
  const { total } = summary;
  if (total.files + total.warning === 0) throw new UsageError("there are no configs or data packs to check there");
  if (flags.json) process.stdout.write(`${JSON.stringify(listed, undefined, 2)}\n`);
  process.stderr.write(
    `${count(total.files, "file")} checked; ${summary.problems}\n${summary.details("In the pack, only text was checked.")}`,
  );
  if (total.error > 0) process.exitCode = 1;
}
