// Saves the results of a run, for `migrate --write` and `check --fix`.
import { createHash } from "node:crypto";
import type { FileResult, InputFile } from "../../files/options.js";
import { replaceFile } from "./replace-file.js";
import { reportOf, type Report } from "./report.js";
import { DeferredSignals, Interruption } from "./signals.js";

/** What came of saving a result. */
export interface Saving {
  /** The file, or the zip file that it is in, had to be replaced and was not. */
  readonly hasFailed: boolean;
  readonly reports: readonly Report[];
}

export const NOTHING_SAVED: Saving = { hasFailed: false, reports: [] };

export interface SavingRun {
  readonly files: readonly InputFile[];
  readonly resultsOf: (files: readonly InputFile[]) => Iterable<FileResult>;
  /** Is called once a result's file has been saved, or has not. */
  readonly onResult: (result: FileResult, saving: Saving) => void;
  readonly backup: boolean | undefined;
}

const digestOf = (content: Uint8Array): string => createHash("sha256").update(content).digest("base64");

/** Remembers what each file held whenever it was read. */
class Readings {
  private readonly digests = new Map<string, string[]>();

  watch(file: InputFile): InputFile {
    const digests: string[] = [];
    this.digests.set(file.path, digests);
    function read(): Uint8Array {
      const content = file.read();
      digests.push(digestOf(content));
      return content;
    }
    return { ...file, read };
  }

  /** A file may be read several times, and its new content may depend on any of those readings. */
  allGave(path: string, content: Uint8Array): boolean {
    const digest = digestOf(content);
    return this.digests.get(path)!.every((earlier) => earlier === digest);
  }
}

class Saver {
  private readonly readings = new Readings();

  constructor(
    private readonly run: SavingRun,
    private readonly signals: DeferredSignals,
  ) {}

  async saveAll(): Promise<void> {
    const { files, resultsOf, onResult } = this.run;
    // The changed entries of a zip file, and those after them, wait for the zip file's own result.
    let entries: FileResult[] = [];
    for (const result of resultsOf(files.map((file) => this.readings.watch(file)))) {
      if (result.kind !== "other") await this.signals.throwIfInterrupted();
      const isWaiting = entries.length > 0 ? result.kind !== "zip" : result.changed > 0 && !result.output;
      if (isWaiting) {
        entries.push(result);
        continue;
      }
      const saving = await this.save(result);
      for (const entry of entries) onResult(entry, { ...saving, reports: [] });
      entries = [];
      onResult(result, saving);
    }
  }

  private async save({ path, output }: FileResult): Promise<Saving> {
    if (!output) return NOTHING_SAVED;
    try {
      const reports = await replaceFile(path, output, {
        backup: this.run.backup === true,
        isAsRead: (content) => this.readings.allGave(path, content),
        beforeReplacing: () => this.signals.throwIfInterrupted(),
      });
      return { hasFailed: false, reports };
    } catch (error) {
      if (error instanceof Interruption) throw error;
      return { hasFailed: true, reports: [reportOf(error)] };
    }
  }
}

/** Gives the interruption that stopped the run, if one did. The file that was being worked on then stays as it was. */
export async function runAndSave(run: SavingRun): Promise<Interruption | undefined> {
  const signals = new DeferredSignals();
  try {
    await new Saver(run, signals).saveAll();
    await signals.throwIfInterrupted();
    return undefined;
  } catch (error) {
    if (error instanceof Interruption) return error;
    throw error;
  } finally {
    signals.release();
  }
}
