import { tableWith } from "../../../api/formats.js";
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { FormatTable, FormatWith } from "../../../core/format-table.js";
import type { Diagnostic } from "../../../core/options.js";
import { InksacError } from "../../../model/error.js";
import { asDiagnostic, warning } from "../../diagnostics.js";
import type { MigrateOptions } from "../../options.js";
import type { Rewriting, SourceFile } from "../../source-file.js";
import { scan, type ConfigType } from "../../syntaxes/scan.js";
import type { Value } from "../../syntaxes/value.js";
import { mistakenAnchor } from "../check/codes.js";
import { likelyDialects } from "../classify/guess-dialect.js";
import type { Verdict } from "../classify/rule.js";
import { Triage } from "../classify/triage.js";
import { Dialect, textFormat } from "../dialect.js";
import { reportInValue } from "../report.js";
import { newValue, verify, type NewValue } from "./apply.js";
import { LeftValues } from "./left-values.js";
import { valuesUnderMarkedKeys } from "./marked-keys.js";
import { MessageMigrator, type Outcome } from "./migrate-message.js";
import type { Message } from "./read-message.js";

export interface ConfigMigration {
  readonly rewritings: Rewriting[];
  /** How many bare addresses the changed messages have, which the old dialect's servers made clickable. */
  readonly bareLinks: number;
}

/** The source dialect of a file that is mostly in the target already is that of the codes left in it. */
function sourceFor(likely: readonly Dialect[], to: FormatWith<"write">): FormatWith<"read"> | undefined {
  const [first] = likely;
  if (first?.format !== to && !first?.isLegacy) return first?.format;
  const legacy = likely.filter(({ format, isLegacy }) => isLegacy && format !== to);
  // Reading `&` reads `§` too.
  return (legacy.find((dialect) => dialect.hasAmpersandCodes) ?? legacy[0])?.format;
}

/** The format that reads `&` and `§` codes, unless the target has such codes itself. */
function codesFormat(table: FormatTable, to: FormatWith<"write">): FormatWith<"read"> | undefined {
  const legacy = table
    .having("read")
    .map((format) => new Dialect(format, {}))
    .filter(({ isLegacy }) => isLegacy);
  if (legacy.some(({ format }) => format === to)) return undefined;
  return legacy.find(({ hasAmpersandCodes }) => hasAmpersandCodes)?.format;
}

const doubtOf = ({ code = "migrate/doubt", why }: Verdict, advice = ""): Diagnostic => warning(code, why + advice);

const bareLinksIn = ({ text }: Value): number =>
  text.includes("open_url") ? 0 : (text.match(/https?:\/\/[\w-]/g)?.length ?? 0);

class ConfigMigrator {
  private readonly left: LeftValues;
  private readonly selected: readonly Value[];

  constructor(
    private readonly file: SourceFile,
    private readonly values: readonly Value[],
    private readonly triage: Triage,
    private readonly migrator: MessageMigrator,
  ) {
    this.left = new LeftValues(file);
    this.selected = values.filter(({ key }) => file.selects(key));
  }

  migrate(type: ConfigType, { autolink }: MigrateOptions): ConfigMigration {
    const { file, values } = this;
    const changes: NewValue[] = [];
    values.forEach((value, index) => {
      const text = file.selects(value.key) ? this.newTextOf(value) : undefined;
      if (text !== undefined) changes.push(newValue(index, value, text, file.text));
    });
    verify(changes, values, file, type);

    const { source, target } = this.migrator.dialects;
    const losesLinks = source.isLegacy && !target?.isLegacy && !autolink;
    const rewritings: Rewriting[] = [];
    let bareLinks = 0;
    for (const { index, edits } of changes) {
      const value = values[index]!;
      if (edits) rewritings.push({ edits, values: 1, key: value.key });
      else this.left.add(value, [warning("migrate/unsafe", "the new text cannot be written at this place")]);
      if (edits && losesLinks) bareLinks += bareLinksIn(value);
    }
    this.finishReport();
    return { rewritings, bareLinks };
  }

  /** For a file in which no messages were found. Its commands, compared values and keys may still have codes. */
  countUnconverted(): void {
    const { reader } = this.migrator;
    for (const value of this.selected.filter(({ text }) => !reader.plainlyHasNoCodes(text))) {
      const message = tryOrUndefined(() => reader.read(value.text, false));
      const verdict = message && this.triage.verdictOn(value, message.markup);
      if (verdict?.isUnchecked) this.left.addRepeated(value, doubtOf(verdict));
    }
    this.finishReport();
  }

  private finishReport(): void {
    const reason = warning("migrate/key", "a key of this value has markup, and keys are never changed");
    for (const value of valuesUnderMarkedKeys(this.selected, this.migrator.reader, this.triage))
      this.left.addRepeated(value, reason);
    this.left.reportRepeated();
  }

  /** The new text of a value, if it gets one. Whatever else there is to say is reported. */
  private newTextOf(value: Value): string | undefined {
    const { source } = this.migrator.dialects;
    const anchor = value.anchor && source.isLegacy && source.hasAmpersandCodes && mistakenAnchor(value, this.file.text);
    if (anchor) {
      this.left.addAt(value.anchor, value, anchor);
      return undefined;
    }
    try {
      return this.convert(value);
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      this.left.add(value, [asDiagnostic(error)]);
      return undefined;
    }
  }

  private convert(value: Value): string | undefined {
    const message = this.migrator.reader.read(value.text, this.file.names(value.key));
    if (!message) return undefined;
    const verdict = this.triage.verdictOn(value, message.markup);
    const isWanted = verdict.is === "message" || (verdict.is === "doubt" && message.forcedByInclude);
    if (!isWanted) {
      this.leaveFor(verdict, value);
      return undefined;
    }
    const { text, diagnostics } = this.outcomeOf(value, message);
    if (text !== undefined) reportInValue(this.file, value, diagnostics);
    else this.left.add(value, diagnostics);
    return text;
  }

  private outcomeOf({ frozen }: Value, message: Message): Outcome {
    const outcome = this.migrator.migrate(message);
    return outcome.text !== undefined && frozen ? { diagnostics: [warning("migrate/unsafe", frozen)] } : outcome;
  }

  private leaveFor(verdict: Verdict, value: Value): void {
    if (verdict.is === "other") return this.file.countLeft("not-a-message");
    const reason = doubtOf(verdict, "; --include converts it");
    if (verdict.isSaidOnce) this.left.addRepeated(value, reason);
    else this.left.add(value, [reason]);
  }
}

export function migrateConfig(file: SourceFile, type: ConfigType, options: MigrateOptions): ConfigMigration {
  const table = tableWith(options);
  const named = options.from === "auto" ? undefined : textFormat(table, "from", options.from, "read");
  const to = textFormat(table, "to", options.to, "write");
  const values = scan(file.text, type);
  const triage = new Triage(values, named?.readsData);
  file.secrets = () => triage.secrets();
  const migratorFrom = (from: FormatWith<"read">): ConfigMigrator =>
    new ConfigMigrator(file, values, triage, new MessageMigrator(from, to, options, table));

  const from = named ?? sourceFor(likelyDialects(values, triage, table, options), to);
  if (from) return migratorFrom(from).migrate(type, options);
  const codes = codesFormat(table, to);
  if (codes) migratorFrom(codes).countUnconverted();
  return { rewritings: [], bareLinks: 0 };
}
