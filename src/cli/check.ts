import { checkFile } from "../files/check.js";
import type { CheckFlags } from "./flags.js";
import { eachFile, fileOptions, findFiles } from "./paths.js";
import { count, Progress, render, reportOf, type Report } from "./report.js";

export function runCheck(paths: string[], flags: CheckFlags): void {
  const files = findFiles(paths, flags, (type) => (type === "mcfunction" || flags.from ? undefined : "--from"));
  const progress = new Progress();
  const total = { warning: 0, error: 0 };
  const listed: object[] = [];
  function report(file: string, found: Report & { key?: string }): void {
    const { line, column, severity, code, message, key } = found;
    total[severity]++;
    if (flags.json) listed.push({ file, line, column, severity, code, message, key });
    else {
      progress.clear();
      process.stdout.write(render(found, file, process.stdout));
    }
  }
  eachFile(
    files,
    progress,
    ({ path, type }, content) =>
      checkFile(content, fileOptions(flags, type)).forEach((finding) => report(path, finding)),
    ({ path }, error) => report(path, reportOf(error)),
  );
  if (flags.json) process.stdout.write(`${JSON.stringify(listed, undefined, 2)}\n`);
  process.stderr.write(
    `${count(files.length, "file")} checked; ${count(total.error, "error")}, ${count(total.warning, "warning")}\n`,
  );
  if (total.error > 0) process.exitCode = 1;
}
