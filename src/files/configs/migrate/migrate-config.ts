import { tableWith } from "../../../api/formats.js";
import type { FormatWith } from "../../../core/format-table.js";
import type { Diagnostic } from "../../../core/options.js";
import { InksacError } from "../../../model/error.js";
import { asDiagnostic, leftAsItIs, warning } from "../../diagnostics.js";
import type { MigrateOptions } from "../../options.js";
import type { Rewriting, SourceFile } from "../../source-file.js";
import { scan, type ConfigType } from "../../syntaxes/scan.js";
import type { Value } from "../../syntaxes/value.js";
import { mistakenAnchor } from "../check/codes.js";
import { likelyDialects } from "../classify/guess-dialect.js";
import { Triage } from "../classify/triage.js";
import { textFormat, type Dialect } from "../dialect.js";
import { reportInValue } from "../report.js";
import { newValue, verify, type NewValue } from "./apply.js";
import { MessageMigrator, type Outcome } from "./migrate-message.js";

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

function leave(file: SourceFile, value: Value, reasons: readonly Diagnostic[]): void {
  reportInValue(file, value, reasons.map(leftAsItIs));
  if (reasons[0]) file.countLeft(reasons[0].code);
}

/** Undefined if the value has nothing to convert, or is no message. */
function outcomeOf(value: Value, file: SourceFile, triage: Triage, migrator: MessageMigrator): Outcome | undefined {
  const forcedByInclude = file.names(value.key);
  const message = migrator.reader.read(value.text, forcedByInclude);
  if (!message) return undefined;
  const verdict = triage.verdictOn(value, message.markup);
  if (verdict.is === "other") {
    file.countLeft("not-a-message");
    return undefined;
  }
  if (verdict.is === "doubt" && !forcedByInclude)
    return { diagnostics: [warning("migrate/doubt", `${verdict.why}; --include converts it`)] };
  const outcome = migrator.migrate(message);
  if (outcome.text !== undefined && value.frozen) return { diagnostics: [warning("migrate/unsafe", value.frozen)] };
  return outcome;
}

/** The new text of a value, if it gets one. Whatever else there is to say is reported. */
function newTextOf(value: Value, file: SourceFile, triage: Triage, migrator: MessageMigrator): string | undefined {
  const { source } = migrator.dialects;
  const anchor = value.anchor && source.isLegacy && source.hasAmpersandCodes && mistakenAnchor(value, file.text);
  if (anchor) {
    file.report(leftAsItIs(anchor), value.anchor, value.key);
    file.countLeft(anchor.code);
    return undefined;
  }
  try {
    const outcome = outcomeOf(value, file, triage, migrator);
    if (outcome?.text !== undefined) reportInValue(file, value, outcome.diagnostics);
    else if (outcome) leave(file, value, outcome.diagnostics);
    return outcome?.text;
  } catch (error) {
    if (!(error instanceof InksacError)) throw error;
    leave(file, value, [asDiagnostic(error)]);
    return undefined;
  }
}

const bareLinksIn = ({ text }: Value): number =>
  text.includes("open_url") ? 0 : (text.match(/https?:\/\/[\w-]/g)?.length ?? 0);

export function migrateConfig(file: SourceFile, type: ConfigType, options: MigrateOptions): ConfigMigration {
  const table = tableWith(options);
  const named = options.from === "auto" ? undefined : textFormat(table, "from", options.from, "read");
  const to = textFormat(table, "to", options.to, "write");
  const values = scan(file.text, type);
  const triage = new Triage(values, named?.readsData);
  file.secrets = () => triage.secrets();
  const from = named ?? sourceFor(likelyDialects(values, triage, table, options), to);
  if (!from) return { rewritings: [], bareLinks: 0 };

  const migrator = new MessageMigrator(from, to, options, table);
  const changes: NewValue[] = [];
  values.forEach((value, index) => {
    const text = file.selects(value.key) ? newTextOf(value, file, triage, migrator) : undefined;
    if (text !== undefined) changes.push(newValue(index, value, text, file.text));
  });
  verify(changes, values, file, type);

  const { source, target } = migrator.dialects;
  const losesLinks = source.isLegacy && !target?.isLegacy && !options.autolink;
  const rewritings: Rewriting[] = [];
  let bareLinks = 0;
  for (const { index, edits } of changes) {
    const value = values[index]!;
    if (!edits) leave(file, value, [warning("migrate/unsafe", "the new text cannot be written at this place")]);
    else rewritings.push({ edits, values: 1, key: value.key });
    if (edits && losesLinks) bareLinks += bareLinksIn(value);
  }
  return { rewritings, bareLinks };
}
