// Replaces a file in one step, so that a crash leaves the old one or the new one.
import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  lstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";
import { warning } from "../../files/diagnostics.js";
import { InksacError } from "../../model/error.js";
import { count } from "../wording.js";
import { giveOwnership, judgeOwnership, type Ownership } from "./ownership.js";
import type { Report } from "./report.js";

export interface ReplaceOptions {
  readonly backup: boolean;
  /** Whether some bytes are those that the new content was made from. */
  readonly isAsRead: (content: Uint8Array) => boolean;
  /** Runs once all is prepared. If it throws, the file stays as it was. */
  readonly beforeReplacing: () => Promise<void>;
}

function refuseChanged(what: "changed" | "removed"): never {
  throw new InksacError("file/changed", `another program ${what} the file after it was read, so it is not replaced`);
}

const STATE_FIELDS = ["ino", "size", "mtimeMs", "mode", "uid", "gid"] as const;

/** The content of a file that nobody else has changed. Otherwise it throws. */
function unchangedContent(path: string, stats: Stats, { isAsRead }: ReplaceOptions): Uint8Array {
  if (!existsSync(path)) refuseChanged("removed");
  const content = readFileSync(path);
  if (!isAsRead(content)) refuseChanged("changed");
  // Comparing a large file takes a while, and a change made meanwhile shows only here.
  const latest = statSync(path);
  if (STATE_FIELDS.some((field) => latest[field] !== stats[field])) refuseChanged("changed");
  return content;
}

function checkWritable(path: string, { mode }: Stats): void {
  // A rename would replace even a read-only file, and root passes every access check, so the mode is checked.
  if ((mode & 0o222) === 0) throw new InksacError("file/io", "the file is read-only, so it is not replaced");
  accessSync(path, constants.W_OK);
}

/** `.bak`, or `.1.bak` and so on, so that an earlier backup is never lost. */
function freeBackupPath(path: string): string {
  for (let number = 0; ; number++) {
    const candidate = number === 0 ? `${path}.bak` : `${path}.${number}.bak`;
    if (!lstatSync(candidate, { throwIfNoEntry: false })) return candidate;
  }
}

function hardLinkWarnings({ nlink }: Stats): Report[] {
  if (nlink <= 1) return [];
  const message = `the file was hard-linked, and under its ${count(nlink - 1, "other name")} the old text stays`;
  return [warning("file/hard-link", message)];
}

/** The files that a replacement creates, which go again if it fails. */
class NewFiles {
  private readonly paths: string[] = [];

  constructor(private readonly wanted: Ownership) {}

  /** Gives the ownership that the file got. */
  create(path: string, content: Uint8Array): Ownership {
    const descriptor = openSync(path, "wx", 0o600);
    this.paths.push(path);
    try {
      writeFileSync(descriptor, content);
      const ownership = giveOwnership(descriptor, this.wanted);
      fsyncSync(descriptor);
      return ownership;
    } finally {
      closeSync(descriptor);
    }
  }

  remove(): void {
    for (const path of this.paths) rmSync(path, { force: true });
  }
}

/** Gives the warnings. If it throws, the file is as it was and nothing is left behind. A symbolic link stays a link. */
export async function replaceFile(path: string, content: Uint8Array, options: ReplaceOptions): Promise<Report[]> {
  if (!existsSync(path)) refuseChanged("removed");
  const target = realpathSync(path);
  const stats = statSync(target);
  checkWritable(target, stats);
  const temporary = join(dirname(target), `.inksac-${randomUUID()}`);
  const newFiles = new NewFiles(stats);
  try {
    const ownershipChange = judgeOwnership(stats, newFiles.create(temporary, content));
    if (options.backup) newFiles.create(freeBackupPath(target), unchangedContent(target, stats, options));
    await options.beforeReplacing();
    unchangedContent(target, stats, options);
    renameSync(temporary, target);
    return [...(ownershipChange ? [warning("file/owner", ownershipChange)] : []), ...hardLinkWarnings(stats)];
  } catch (error) {
    newFiles.remove();
    throw error;
  }
}
