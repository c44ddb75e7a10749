// Reads a file, and says in plain words why that failed.
import { readFileSync, statSync, type Stats } from "node:fs";
import { InksacError } from "../../model/error.js";

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission denied",
  EISDIR: "this is a folder, not a file",
};

export function describeError(error: unknown): string {
  const { code = "", message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  return SYSTEM_ERRORS[code] ?? message;
}

/** Undefined for anything but a regular file, since reading a pipe or a device may never end. */
export function statsOfFile(path: string): Stats | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InksacError("file/io", describeError(error));
  }
}
