// Saves the results of a run, for `migrate --write` and `check --fix`.
import { createHash } from "node:crypto";
import type { FileResult, InputFile } from "../../files/options.js";
import { underRules } from "../../files/project/rules.js";
import type { FoundFiles } from "./paths.js";
import { replaceFile } from "./replace-file.js";
import { reportOf, type Report } from "./report.js";
import { DeferredSignals, Interruption } from "./signals.js";

/** What came of saving a result. */
export interface SaveOutcome {
  /** The file, or the zip file that it is in, had to be replaced and was not. */
  readonly hasFailed: boolean;
  readonly reports: readonly Report[];
}

export const NOTHING_SAVED: SaveOutcome = { hasFailed: false, reports: [] };

export interface SaveOptions {
  readonly found: FoundFiles;
  readonly resultsOf: (files: readonly InputFile[]) => Iterable<FileResult>;
  /** Is called once a result's file has been saved, or has not. */
  readonly onResult: (result: FileResult, saving: SaveOutcome) => void;
  readonly backup: boolean | undefined;
}

const digestOf = (content: Uint8Array): string => createHash("sha256").update(content).digest("base64");

/** Remembers what each file held whenever it was read. */
class ReadHistory {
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
  isUnchanged(path: string, content: Uint8Array): boolean {
    const digest = digestOf(content);
    return this.digests.get(path)!.every((earlier) => earlier === digest);
  }
}

class Saver {
  private readonly history = new ReadHistory();

  constructor(
    private readonly run: SaveOptions,
    private readonly signals: DeferredSignals,
  ) {}

  async saveAll(): Promise<void> {
    const { found, resultsOf, onResult } = this.run;
    const { files } = found;
    const paths = new Set(files.map(({ path }) => path));
    // The entries of a zip file are saved with it, so their results wait for its own, which follows them.
    let entries: FileResult[] = [];
    for (const result of resultsOf(files.map((file) => this.history.watch(file)))) {
      if (result.kind !== "other") await this.signals.throwIfInterrupted();
      const isEntry = !paths.has(result.path);
      if (isEntry) {
        entries.push(result);
        continue;
      }
      const saving = await this.save(result);
      for (const entry of entries) onResult(entry, { ...saving, reports: [] });
      entries = [];
      onResult(result, saving);
    }
  }

  private async save({ path, output }: FileResult): Promise<SaveOutcome> {
    if (!output) return NOTHING_SAVED;
    try {
      const warnings = await replaceFile(path, output, {
        backup: this.run.backup === true,
        isAsRead: (content) => this.history.isUnchanged(path, content),
        beforeReplacing: () => this.signals.throwIfInterrupted(),
      });
      return { hasFailed: false, reports: underRules(warnings, this.run.found.projects.settingsOf(path)) };
    } catch (error) {
      if (error instanceof Interruption) throw error;
      return { hasFailed: true, reports: [reportOf(error)] };
    }
  }
}

/** Gives the interruption that stopped the run, if one did. The file that was being worked on then stays as it was. */
export async function runAndSave(run: SaveOptions): Promise<Interruption | undefined> {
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
