// Turns the rewritings of a migration or of fixes into a file's new content.
import type { RunOptions } from "./options.js";
import type { Outcome } from "./outcome.js";
import type { Rewriting, SourceFile } from "./source-file.js";

/** A file of a run, opened as text. */
export interface OpenedFile {
  readonly path: string;
  readonly file: SourceFile;
  /** Makes the file's bytes, if its text is only a part of it, as the commands of a structure are. */
  readonly encode?: (text: string) => Uint8Array;
}

export function accepted(
  { path, file }: OpenedFile,
  all: readonly Rewriting[],
  accept: RunOptions["accept"],
): readonly Rewriting[] {
  return accept ? all.filter((rewriting) => accept(file.changeOf(rewriting), path)) : all;
}

export function rewritten({ file, encode }: OpenedFile, made: readonly Rewriting[]): Omit<Outcome, "findings"> {
  if (made.length === 0) return { changed: 0 };
  const saved = file.save(made);
  return {
    changed: made.reduce((sum, { values }) => sum + values, 0),
    output: encode ? encode(saved as string) : (saved as Uint8Array),
    diff: () => file.diffOf(made),
  };
}
