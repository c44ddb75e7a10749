import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { decodeFile } from "../files/encoding.js";
import type { FileType } from "../files/file-type.js";
import { migrateFile } from "../files/migrate.js";
import { printable } from "../model/source.js";
import type { MigrateFlags } from "./flags.js";
import { eachFile, fileOptions, findFiles } from "./paths.js";
import { replaceFile } from "./replace-file.js";
import { count, paint, printError, Progress, render, UsageError } from "./report.js";

function printDiff(path: string, before: Uint8Array, after: Uint8Array, { encoding }: MigrateFlags): void {
  const textOf = (bytes: Uint8Array): string => {
    const { text, byteOrderMark } = decodeFile(bytes, encoding);
    return byteOrderMark ? `\ufeff${text}` : text;
  };
  const patch = createTwoFilesPatch(path, path, textOf(before), textOf(after), undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  const { stdout } = process;
  const shown = stdout.isTTY ? printable(patch.replaceAll("\r\n", "\n")) : patch;
  stdout.write(shown.replace(/^[-+].*/gm, (line) => paint(stdout, line.startsWith("+") ? "32" : "31", line)));
}

export function runMigrate(paths: string[], flags: MigrateFlags): void {
  if ((flags.from === undefined) !== (flags.to === undefined)) throw new UsageError("--from and --to go together");
  const lacking = (type: FileType): string | undefined =>
    type === "mcfunction"
      ? flags.gameVersion
        ? undefined
        : "--game-version"
      : flags.from
        ? undefined
        : "--from and --to";
  const files = findFiles(paths, flags, lacking);
  const prints = !flags.diff && !flags.check && !flags.write;
  if (prints && files.length > 1)
    throw new UsageError("only one file can be printed; for several, use --diff, --check or --write");

  const progress = new Progress();
  const total = { files: 0, values: 0, warning: 0, error: 0 };
  eachFile(
    files,
    progress,
    ({ path, type }, content) => {
      const { output, changed, findings } = migrateFile(content, fileOptions(flags, type));
      if (findings.length > 0 || !flags.write || flags.diff) progress.clear();
      for (const finding of findings) {
        total[finding.severity]++;
        process.stderr.write(render(finding, path, process.stderr));
      }
      if (prints) process.stdout.write(output);
      if (changed === 0) return;
      if (flags.diff) printDiff(path, content, output, flags);
      else if (flags.check) process.stdout.write(`${printable(path)}\n`);
      if (flags.write) replaceFile(path, output);
      total.files++;
      total.values += changed;
    },
    ({ path }, error) => {
      total.error++;
      printError(error, path);
    },
  );
  if (!prints || total.warning + total.error > 0) {
    const changes = `${count(total.values, "value")} ${flags.write || prints ? "changed" : "would change"} in ${total.files} of ${count(files.length, "file")}`;
    process.stderr.write(`${changes}; ${count(total.error, "error")}, ${count(total.warning, "warning")}\n`);
  }
  if (total.error > 0 || (flags.check && total.files > 0)) process.exitCode = 1;
}
