// Reads a file, and says in plain words why that failed.
import { readFileSync } from "node:fs";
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

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InksacError("file/io", describeError(error));
  }
}
