import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  copyFileSync,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InksacError } from "../../model/error.js";

/** `.bak`, or `.1.bak` and so on, so that an earlier backup is never lost. */
function backUp(path: string): void {
  let number = 0;
  const nameOf = (): string => (number === 0 ? `${path}.bak` : `${path}.${number}.bak`);
  while (existsSync(nameOf())) number++;
  copyFileSync(path, nameOf(), constants.COPYFILE_EXCL);
}

/**
 * Replaces a file in one step, so that a crash leaves the old one or the new one. A symbolic link stays a link. Gives
 * the number of other names that the old file had, which keep the old content.
 */
export function replaceFile(path: string, content: Uint8Array, backup: boolean): number {
  const target = realpathSync(path);
  const { mode, uid, gid, nlink } = statSync(target);
  // A rename would replace even a read-only file, and root passes every access check, so the mode is checked.
  if ((mode & 0o222) === 0) throw new InksacError("file/io", "the file is read-only, so it is not replaced");
  accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.inksac-${randomUUID()}`);
  try {
    writeFileSync(temporary, content, { flag: "wx", mode: 0o600, flush: true });
    try {
      chownSync(temporary, uid, gid);
    } catch {
      // Only root may give a file away. For anyone else it becomes theirs, as with any editor.
    }
    chmodSync(temporary, mode & 0o7777);
    if (backup) backUp(target);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
  return nlink - 1;
}
