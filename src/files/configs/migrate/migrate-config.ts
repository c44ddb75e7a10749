import { tableWith } from "../../../api/formats.js";
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { FormatTable, FormatWith } from "../../../core/format-table.js";
import type { AnyFormat } from "../../../core/format.js";
import { InksacError } from "../../../model/error.js";
import { touches, type Span } from "../../../model/source.js";
import { asDiagnostic, warning } from "../../diagnostics.js";
import type { MigrateOptions } from "../../options.js";
import type { Rewriting, SourceFile } from "../../source-file.js";
import { scan, type ScanType } from "../../syntaxes/scan.js";
import type { Value } from "../../syntaxes/value.js";
import { mistakenAnchor } from "../check/rules/anchor.js";
import { likelyDialects } from "../classify/guess-dialect.js";
import { Triage } from "../classify/triage.js";
import { Dialect, textFormat } from "../dialect.js";
import { reportInValue } from "../report.js";
import { newValue, verify, type NewValue } from "./apply.js";
import { LeftValues } from "./left-values.js";
import { markedKeys } from "./marked-keys.js";
import { MessageMigrator, type Conversion } from "./migrate-message.js";
import type { Message } from "./read-message.js";

export interface ConfigMigration {
  readonly rewritings: Rewriting[];
  /** How many bare addresses the changed messages have, which the old dialect's servers made clickable. */
  readonly bareLinks: number;
}

/** The likeliest dialect, unless that is the target or a legacy one. Then it is the dialect of the file's legacy codes. */
function sourceFor(likely: readonly Dialect[], to: FormatWith<"write">): FormatWith<"read"> | undefined {
  const [first] = likely;
  if (first?.format !== to && !first?.isLegacy) return first?.format;
  const legacy = likely.filter(({ format, isLegacy }) => isLegacy && format !== to);
  // Reading `&` reads `§` too.
  return (legacy.find((dialect) => dialect.hasAmpersandCodes) ?? legacy[0])?.format;
}

/** The format that reads `&` and `§` codes, unless one of `others` reads `&` codes already. */
function codesFormat(table: FormatTable, others: readonly (AnyFormat | undefined)[]): FormatWith<"read"> | undefined {
  const withCodes = table
    .having("read")
    .map((format) => new Dialect(format, {}))
    .filter(({ isLegacy, hasAmpersandCodes }) => isLegacy && hasAmpersandCodes)
    .map(({ format }) => format);
  return withCodes.some((format) => others.includes(format)) ? undefined : withCodes[0];
}

/**
 * The formats that a file's values are tried in. The guess goes by messages alone, so `&` codes are tried after it:
 * a command or a doubt that has them must be counted too, and `include` may ask for it.
 */
function guessedSources(likely: readonly Dialect[], to: FormatWith<"write">, table: FormatTable): FormatWith<"read">[] {
  const source = sourceFor(likely, to);
  return [source, codesFormat(table, [source, to])].filter((format) => format !== undefined);
}

const bareLinksIn = ({ text }: Value): number =>
  text.includes("open_url") ? 0 : (text.match(/https?:\/\/[\w-]/g)?.length ?? 0);

const readsAmpersandCodes = ({ dialects: { source } }: MessageMigrator): boolean =>
  source.isLegacy && source.hasAmpersandCodes;

class ConfigMigrator {
  /** What the reports of this migration must not show, beside the secrets that any report hides. */
  readonly secrets: Span[] = [];
  private readonly left: LeftValues;

  /** A value is taken by the first of `migrators` that finds markup in it. */
  constructor(
    private readonly file: SourceFile,
    private readonly values: readonly Value[],
    private readonly triage: Triage,
    private readonly migrators: readonly MessageMigrator[],
  ) {
    this.left = new LeftValues(file);
  }

  migrate(type: ScanType, { autolink }: MigrateOptions, span: Span | undefined): ConfigMigration {
    const { file, values } = this;
    const isInSpan = (value: Value): boolean => !span || touches(value, span);
    const isOneChosen = span !== undefined && values.filter(isInSpan).length === 1;
    const changes: NewValue[] = [];
    values.forEach((value, index) => {
      if (!isInSpan(value) || !file.selects(value.key)) return;
      const text = this.newTextOf(value, isOneChosen || file.names(value.key));
      if (text !== undefined) changes.push(newValue(index, value, text, file.text));
    });
    verify(changes, values, file, type);

    const dialects = this.migrators[0]?.dialects;
    const losesLinks = dialects?.source.isLegacy && !dialects.target?.isLegacy && !autolink;
    const rewritings: Rewriting[] = [];
    let bareLinks = 0;
    for (const { index, edits } of changes) {
      const value = values[index]!;
      if (edits) rewritings.push({ edits, values: 1, key: value.key });
      else this.left.add(value, [warning("migrate/unsafe", "the new text cannot be written at this place")]);
      if (edits && losesLinks) bareLinks += bareLinksIn(value);
    }
    if (!span) this.leaveMarkedKeys();
    this.left.reportRepeated();
    return { rewritings, bareLinks };
  }

  private leaveMarkedKeys(): void {
    for (const key of markedKeys(this.file, this.values, (name) => this.readsAsMessage(name))) {
      this.left.addKey(key);
      for (const value of key.valuesOnItsLine) this.secrets.push(value);
    }
  }

  /** Whether a key's name would be a message if it were a value. */
  private readsAsMessage(text: string): boolean {
    return this.migrators.some(({ reader }) => {
      const markup = tryOrUndefined(() => reader.read(text, false))?.markup;
      return markup !== undefined && this.triage.verdictOn({ key: "", text }, markup).is === "message";
    });
  }

  /** The new text of a value, if it gets one. Whatever else there is to say is reported. */
  private newTextOf(value: Value, isIncluded: boolean): string | undefined {
    const anchor = value.anchor && this.migrators.some(readsAmpersandCodes) && mistakenAnchor(value, this.file.text);
    if (anchor) {
      this.left.addAt(value.anchor, value, anchor);
      return undefined;
    }
    try {
      for (const migrator of this.migrators) {
        const message = migrator.reader.read(value.text, isIncluded);
        if (message) return this.convert(value, message, migrator);
      }
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      this.left.add(value, [asDiagnostic(error)]);
    }
    return undefined;
  }

  private convert(value: Value, message: Message, migrator: MessageMigrator): string | undefined {
    const verdict = this.triage.verdictOn(value, message.markup);
    if (verdict.is === "secret") this.secrets.push(value);
    // A section or a `*` that is included for its messages may have a password in it too.
    const isForced = verdict.is === "secret" ? this.file.namesExactly(value.key) : message.forcedByInclude;
    const isWanted = verdict.is === "message" || (verdict.is !== "other" && isForced);
    if (!isWanted) {
      this.left.addByVerdict(value, verdict);
      return undefined;
    }
    const { text, diagnostics } = unlessFrozen(migrator.migrate(message), value);
    if (text !== undefined) reportInValue(this.file, value, diagnostics);
    else this.left.add(value, diagnostics);
    return text;
  }
}

const unlessFrozen = (conversion: Conversion, { frozen }: Value): Conversion =>
  conversion.text !== undefined && frozen ? { diagnostics: [warning("migrate/unsafe", frozen)] } : conversion;

/** With `span`, only the values that touch it are migrated. If that is just one, it counts as included by name. */
export function migrateConfig(file: SourceFile, type: ScanType, options: MigrateOptions, span?: Span): ConfigMigration {
  const table = tableWith(options);
  const named = options.from === "auto" ? undefined : textFormat(table, "from", options.from, "read");
  const to = textFormat(table, "to", options.to, "write");
  const values = scan(file.text, type);
  const triage = new Triage(values, named?.readsData);

  const sources = named ? [named] : guessedSources(likelyDialects(values, triage, table, options), to, table);
  const migrators = sources.map((from) => new MessageMigrator(from, to, options, table));
  const migrator = new ConfigMigrator(file, values, triage, migrators);
  file.secrets = () => [...triage.secrets(), ...migrator.secrets];
  return migrator.migrate(type, options, span);
}
