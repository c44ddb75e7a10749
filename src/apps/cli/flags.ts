// The parsed flags. Most have the name of the library option that they set.
import type { AnyOptions } from "../../api/format-types.js";
import type { CommandKind, CommandOptions } from "../../commands/wrap.js";
import type { FileType } from "../../files/file-type.js";
import type { MigrateOptions, RunOptions } from "../../files/options.js";
import type { Limits } from "../../model/limits.js";

interface CommonFlags {
  readonly gameVersion?: string;
  readonly encoding?: string;
  readonly limit?: Partial<Limits>;
}

export interface ConvertFlags extends CommonFlags, AnyOptions, CommandOptions {
  readonly from: string;
  readonly to?: string;
  readonly as?: CommandKind;
  readonly text?: string;
  readonly lines?: boolean;
  readonly set?: Record<string, string>;
  readonly lang?: string[];
  /** A width, or true for that of `as`. */
  readonly wrap?: string | true;
  readonly center?: string | true;
}

export interface FileFlags extends CommonFlags, Pick<MigrateOptions, "from" | "fromVersion" | "include" | "exclude"> {
  readonly tag?: Record<string, string>;
  readonly type?: FileType;
  readonly textPaths?: string[];
}

export interface MigrateFlags extends FileFlags, Pick<MigrateOptions, "to" | "hex" | "acceptLosses" | "autolink"> {
  readonly skipJarCheck?: boolean;
  readonly diff?: boolean;
  readonly check?: boolean;
  readonly write?: boolean;
  readonly backup?: boolean;
}

export const CHECK_FORMATS = ["text", "json", "github"] as const;
export type CheckFormat = (typeof CHECK_FORMATS)[number];

export interface CheckFlags extends FileFlags {
  readonly format: CheckFormat;
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly maxWarnings?: number;
  readonly fix?: boolean;
  readonly backup?: boolean;
}

export const runOptions = (flags: FileFlags): RunOptions => ({
  ...flags,
  version: flags.gameVersion,
  limits: flags.limit,
  tags: flags.tag,
});
