import type { FormatOptions } from "../api/given-formats.js";
import type { Diagnostic } from "../core/options.js";
import { InksacError } from "../model/error.js";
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
  /** The further places with the same cause, if it stands for several. */
  readonly otherPlaces?: readonly Pick<Finding, "span" | "line" | "column" | "key">[];
}

/** What a migration does to one value or one command. */
export interface Change {
  /** In the decoded text of the file as it was. */
  readonly span: Span;
  /** Counted from 1. */
  readonly line: number;
  /** The file's text at `span`. */
  readonly before: string;
  readonly after: string;
  readonly key?: string;
}

/** The options of `checkFile`, which `migrateFile` has too. */
export interface FileOptions extends FormatOptions {
  /** See `fileTypeOf`. */
  readonly type: FileType;
  /** The dialect of the messages, or `auto` to work it out from the file, as `checkFile` does by default. A function needs none. */
  readonly from?: string;
  /** The game release. Default: the newest known. */
  readonly version?: string;
  /** The release that a function was written for. Default: what `pack.mcmeta` says, or else one before 1.21.5. */
  readonly fromVersion?: string;
  /** A plugin's own style tags by name, each with the markup that it stands for: `{ primary: "<gold>" }`. */
  readonly tags?: Readonly<Record<string, string>>;
  /**
   * Only the keys that match one of these, and all keys under them. `*` stands for any characters. A value that is
   * selected in this way is converted even where it is in doubt whether it is a message.
   */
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
  /** Makes bare `http` and `https` addresses clickable, as Spigot does with legacy text. */
  readonly autolink?: boolean;
  /** How a legacy target writes hex colours, as in `serialize`. */
  readonly hex?: "hash" | "x" | "nearest";
}

/** One of the files of a run. */
export interface InputFile {
  /** With the folders that it lies in, which show whether it belongs to a pack. */
  readonly path: string;
  /** It may be called more than once. */
  read(): Uint8Array;
  /** If it is known, a file that is too large is never read. */
  readonly size?: number;
  /** Default: by its extension. */
  readonly type?: FileType;
  /**
   * A `named` file was asked for by itself, so it is an error if it is not of its type. A `context` file is only
   * looked at for the sake of others, as `pack.mcmeta` is for one function.
   */
  readonly role?: "named" | "context";
}

/** The options of `migrateFiles` and `checkFiles`. */
export interface RunOptions extends Omit<MigrateOptions, "type"> {
  /** Whether to make a change. Default: all are made. */
  readonly accept?: (change: Change, path: string) => boolean;
  /**
   * Makes `checkFiles` apply the fix of each finding that has exactly one, or of those that a function chooses. A fixed
   * file's result has `output`, `changed` and `diff`, and its findings are those of the new content.
   */
  readonly fix?: boolean | ((finding: Finding) => boolean);
  /**
   * The text of an `inksac.yml`, whose globs are matched against the files' paths. A file of that name among the files
   * needs no option: it applies to its own folder. The other options win over both.
   */
  readonly project?: string;
  /** Migrates a plugin's files without looking in its jar for the target dialect. */
  readonly skipJarCheck?: boolean;
  /** The paths of storages that hold text, each a storage's id, a space and an NBT path: `["lobby:main lines[]"]`. */
  readonly textPaths?: readonly string[];
}

/** The plugin whose folder a migrated config lies in. */
export interface PluginInfo {
  /** The name of its folder. */
  readonly name: string;
  /**
   * Whether it can read the target dialect: `found` or `absent` in its jar and those that it depends on, `stated` by the
   * options or the project file, or not known because of an `unreadable` jar, `no-jar`, or a target with `no-traces`.
   */
  readonly support: "found" | "absent" | "stated" | "unreadable" | "no-jar" | "no-traces";
  /** The same in words. */
  readonly reason: string;
}

/** What became of one file. */
export interface FileResult {
  /** That of an entry of a zip file follows the zip file's own. */
  readonly path: string;
  /** A zip file's own result comes after those of its entries, and has the output for all of them. */
  readonly kind: "config" | "pack" | "zip" | "other";
  readonly findings: readonly Finding[];
  /** Why it was not looked at. */
  readonly passedOver?: string;
  /** Why it could not be read or written. With `passedOver`, this is only a warning. */
  readonly error?: InksacError;
  /** The new content, if it changes. An entry of a zip file has none. */
  readonly output?: Uint8Array;
  /** How many values change. */
  readonly changed: number;
  /** The changes, and the text that their spans are in. Those of a structure are in its commands, one to a line. */
  readonly diff?: () => { readonly text: string; readonly changes: readonly Change[] };
  /** How many values were left, by the code of the reason, or by `not-a-message`. */
  readonly left?: Readonly<Record<string, number>>;
  /** How many bare addresses in the changed messages stop being clickable. */
  readonly bareLinks?: number;
  /** Set for a plugin's config in which a migration found something to change or to leave. */
  readonly plugin?: PluginInfo;
  /** Set for a text file of a type that is not read, such as a script, if it seems to hold formatting codes or tags. */
  readonly holdsMarkup?: boolean;
}
