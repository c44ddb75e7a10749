import { randomUUID } from "node:crypto";
import { chmodSync, chownSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Replaces a file in one step, so that a crash leaves the old one or the new one. A link stays a link. */
export function replaceFile(path: string, content: Uint8Array): void {
  const target = realpathSync(path);
  const { mode, uid, gid } = statSync(target);
  const temporary = join(dirname(target), `.inksac-${randomUUID()}`);
  try {
    writeFileSync(temporary, content, { flag: "wx", mode: 0o600, flush: true });
    try {
      chownSync(temporary, uid, gid);
    } catch {
      // Only root may give a file away. For anyone else it becomes theirs, as with any editor.
    }
    chmodSync(temporary, mode & 0o7777);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
