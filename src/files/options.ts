import type { Diagnostic } from "../core/options.js";
import type { Limits } from "../model/limits.js";
import type { Span } from "../model/source.js";
import type { FileType } from "./file-type.js";

/** A diagnostic with its place in a file. */
export interface Finding extends Diagnostic {
  /** In the decoded text, after any byte-order mark. */
  readonly span: Span;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units. */
  readonly column: number;
  /** The line with carets under it. */
  readonly frame: string;
  /** The key of the value, such as `items.sword.lore[2]`. */
  readonly key?: string;
}

/** The options of `checkFile`, which `migrateFile` has too. */
export interface FileOptions {
  /** See `fileTypeOf`. */
  readonly type: FileType;
  /** The dialect of the messages. A function file needs none. */
  readonly from?: string;
  /** The game release. Default: the newest known. */
  readonly version?: string;
  /** Only the keys that match one of these, and all keys under them. `*` stands for any characters. */
  readonly include?: readonly string[];
  /** Keys to pass over, in the same form. */
  readonly exclude?: readonly string[];
  /** The encoding of bytes without a byte-order mark. Default: detected. */
  readonly encoding?: string;
  /** The limits for each message. */
  readonly limits?: Partial<Limits>;
}

/** The options of `migrateFile`. */
export interface MigrateOptions extends FileOptions {
  /** The dialect to write. A function file needs none. */
  readonly to?: string;
  /** Also rewrites the values that lose something. The losses are still reported. */
  readonly acceptLosses?: boolean;
  /** How a legacy target writes hex colours, as in `serialize`. */
  readonly hex?: "hash" | "x" | "nearest";
}
