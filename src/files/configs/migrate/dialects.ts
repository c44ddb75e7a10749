// The dialects that one migration reads its messages in. A message may be half converted, and have both codes and tags:
//
//   From   To                         What happens
//   codes  codes                      Tags and plugins' colours are text, and stay as they are.
//   codes  the tags they mix with     Both are read together. The tags stay as written if that shows the same.
//   codes  other tags                 The target's tags stay as written.
//   codes  a dialect without tags     Both are read together, and both are converted.
//   tags   codes that mix with them   Both are read together, and both are converted.
import { can, type FormatWith } from "../../../core/format-table.js";
import type { AnyFormat } from "../../../core/format.js";
import type { MigrateOptions } from "../../options.js";
import { Dialect, dialectOf } from "../dialect.js";

export interface MigrationDialects {
  readonly source: Dialect;
  /** Undefined if the target format cannot be read. */
  readonly target: Dialect | undefined;
  /** Reads codes and tags together, in the cases above that do so. */
  readonly mixed: Dialect | undefined;
}

/** Whether a dialect has all the tags of another. */
const hasTagsOf = (dialect: Dialect, other: Dialect): boolean =>
  other.hasTags && other.words.every(({ markup }) => dialect.hasMarkup(markup));

function toCodes(source: Dialect, target: Dialect, options: MigrateOptions): MigrationDialects {
  if (source.isLegacy) {
    const bothMarkers = source.hasAmpersandCodes && target.hasAmpersandCodes;
    return { source: source.with({ pluginColors: false, bothMarkers }), target, mixed: undefined };
  }
  const mixed = dialectOf(target.format, options).with({ pluginColors: false, mixed: true });
  return { source, target, mixed: hasTagsOf(mixed, source) ? mixed : undefined };
}

function fromCodes(source: Dialect, target: Dialect | undefined): MigrationDialects {
  const mixed = source.with({ mixed: true });
  const hasOtherTags = target?.hasTags === true && !hasTagsOf(mixed, target);
  return { source, target, mixed: hasOtherTags ? undefined : mixed };
}

export function dialectsFor(from: FormatWith<"read">, to: AnyFormat, options: MigrateOptions): MigrationDialects {
  const source = dialectOf(from, options);
  const target = can(to, "read") ? new Dialect(to, { limits: options.limits }) : undefined;
  if (target?.isLegacy) return toCodes(source, target, options);
  return source.isLegacy ? fromCodes(source, target) : { source, target, mixed: undefined };
}
