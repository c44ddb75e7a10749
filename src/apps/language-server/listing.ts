// Some files on the disk as they were at one time.
import type { Stats } from "node:fs";
import { setImmediate } from "node:timers/promises";
import type { InputFile } from "../../files/options.js";
import { readBytes, statsOfFile } from "../disk/read.js";

/** How many files are compared before the client's messages get a turn. */
const FILES_PER_TURN = 100;

/** Differs after any change to a file. `ctime` moves even if a tool keeps the size and the date. */
const stampOf = (stats: Stats | undefined): string => (stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "");

export class Listing {
  readonly files: InputFile[] = [];
  /** By path, also for those that are no file now. */
  private readonly stamps = new Map<string, string>();

  constructor(private readonly findPaths: () => Iterable<string>) {
    for (const path of new Set(findPaths())) {
      const stats = statsOfFile(path);
      this.stamps.set(path, stampOf(stats));
      if (stats) this.files.push({ path, size: stats.size, role: "context", read: () => readBytes(path) });
    }
  }

  /** Whether a file has changed, appeared or gone. */
  async isOutdated(): Promise<boolean> {
    const seen = new Set<string>();
    for (const path of this.findPaths()) {
      if (this.stamps.get(path) !== stampOf(statsOfFile(path))) return true;
      if (seen.size % FILES_PER_TURN === 0) await setImmediate();
      seen.add(path);
    }
    return seen.size !== this.stamps.size;
  }
}
