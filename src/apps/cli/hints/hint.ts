import type { AnyOptions } from "../../../api/format-types.js";
import type { FormatWith } from "../../../core/format-table.js";
import type { Diagnostic } from "../../../core/options.js";
import type { ConvertFlags } from "../flags.js";

/** One message, and what became of it. */
export interface Attempt {
  readonly text: string;
  /** Undefined if the format could not be guessed. */
  readonly source: FormatWith<"read"> | undefined;
  /** Undefined if the message was refused. */
  readonly output: string | Uint8Array | undefined;
}

/** What holds for every message of a run. */
export interface Run {
  readonly file: string | undefined;
  readonly flags: ConvertFlags;
  /** The options of the conversion without `onDiagnostic`, so that a hint can read a text and print no warning. */
  readonly options: AnyOptions;
}

/** Gives a warning about a message, or nothing. With `--lines` it runs for every line, so it must be quick. */
export type Hint = (attempt: Attempt) => Diagnostic | undefined;
