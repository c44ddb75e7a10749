import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { sniff } from "../../files/encoding.js";
import { fileTypeOf } from "../../files/file-type.js";
import type { FileResult, InputFile } from "../../files/options.js";
import { migrateFiles } from "../../files/run.js";
import { printable } from "../../model/source.js";
import { renderResult } from "./findings.js";
import type { MigrateFlags } from "./flags.js";
import { patchOf } from "./patch.js";
import { findFiles, isPackFile, runOptions } from "./paths.js";
import { replaceFile } from "./replace-file.js";
import { count, paint, printError, Progress, render, UsageError } from "./report.js";
import { Summary } from "./summary.js";

const PACK_NOTE =
  "Only text was upgraded. The pack's format number and the release's other changes remain yours to make.";

const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;

function printDiff({ diff, output }: FileResult, name: string): void {
  const { text, changes } = diff!();
  const patch = patchOf(name, text, changes, output && sniff(output.subarray(0, 3)).markLength > 0 ? "\ufeff" : "");
  const { stdout } = process;
  const colored = (line: string): string => paint(stdout, line.startsWith("+") ? "32" : "31", line);
  stdout.write(stdout.isTTY ? printable(patch.replaceAll("\r\n", "\n")).replace(/^[-+].*/gm, colored) : patch);
}

/** The files that the flags are enough for. One that was named must be among them. */
function workable(files: readonly InputFile[], flags: MigrateFlags, nameOf: (path: string) => string): InputFile[] {
  return files.filter(({ path, type = fileTypeOf(path), role }) => {
    const isPack = type === "mcfunction" || (!type && isPackFile(path));
    const mayBePack = isPack || (type === "json" && /[\\/]data[\\/]/.test(path));
    const hasFlags = (mayBePack && flags.gameVersion) || (!isPack && type && flags.from);
    if (role === "named" && !hasFlags)
      throw new UsageError(`${nameOf(path)} needs ${isPack ? "--game-version" : "--from and --to"}`);
    return role !== "context" && hasFlags;
  });
}

/** Whether the file was replaced. */
function save({ path, output }: FileResult, name: string, flags: MigrateFlags, { total }: Summary): boolean {
  try {
    const otherNames = replaceFile(path, output!, flags.backup === true);
    if (otherNames === 0) return true;
    total.warning++;
    const message = `the file was hard-linked, and under its ${count(otherNames, "other name")} the old text stays`;
    process.stderr.write(render({ severity: "warning", code: "file/hard-link", message }, name, process.stderr));
    return true;
  } catch (error) {
    total.error++;
    printError(error, name);
    return false;
  }
}

export async function runMigrate(paths: string[], flags: MigrateFlags): Promise<void> {
  if ((flags.from === undefined) !== (flags.to === undefined)) throw new UsageError("--from and --to go together");
  if (flags.backup && !flags.write) throw new UsageError("--backup goes with --write");
  const { files, unseen, nameOf } = findFiles(paths, flags);
  const work = workable(files, flags, nameOf);
  if (work.length === 0)
    throw new UsageError("there are no files to work on: configs need --from and --to, and data packs --game-version");
  const prints = !flags.diff && !flags.check && !flags.write;
  if (prints && (work.length > 1 || /\.(?:zip|nbt)$/i.test(work[0]!.path)))
    throw new UsageError("only one text file can be printed; for more, use --diff, --check or --write");

  // With a listener, a signal waits until the file that is being replaced is whole.
  let stoppedWith: number | undefined;
  for (const [signal, status] of flags.write ? Object.entries(SIGNALS) : [])
    process.once(signal, () => (stoppedWith = status));

  const [progress, summary] = [new Progress(), new Summary(unseen)];
  let entries: FileResult[] = [];
  for (const result of migrateFiles(files, runOptions(flags))) {
    const name = nameOf(result.path);
    const said = renderResult(result, name, process.stderr);
    if (said || !flags.write || flags.diff) progress.clear();
    process.stderr.write(said);
    if (prints && !result.error && result.path === work[0]!.path)
      process.stdout.write(result.output ?? readFileSync(result.path));
    if (flags.diff && result.diff) printDiff(result, name);
    else if (flags.check && !flags.diff && result.output) process.stdout.write(`${printable(name)}\n`);

    // The changes of a zip file's entries are made only when it is replaced itself.
    entries.push(result);
    if (result.changed > 0 && !result.output) continue;
    if (result.kind !== "zip" && entries.length > 1) {
      summary.add(entries.pop()!);
      continue;
    }
    const isMade = !flags.write || !result.output || save(result, name, flags, summary);
    for (const entry of entries) summary.add(entry, isMade);
    entries = [];
    progress.show(`${summary.total.files} done; ${name}`);
    if (flags.write && result.kind !== "other") await setImmediate();
    if (stoppedWith) break;
  }
  progress.clear();

  const { total } = summary;
  const details = summary.details(PACK_NOTE);
  if (!prints || total.warning + total.error > 0 || details) {
    const changes = `${count(total.values, "value")} ${flags.write || prints ? "changed" : "would change"} in ${total.changedFiles} of ${count(total.files, "file")}`;
    process.stderr.write(`${changes}; ${summary.problems}\n${details}`);
  }
  if (stoppedWith) process.stderr.write("Stopped before the end. Run it again to do the rest.\n");
  if (stoppedWith ?? (total.error > 0 || (flags.check && total.values > 0))) process.exitCode = stoppedWith ?? 1;
}
