import { tableWith } from "../../../api/formats.js";
import type { FormatWith } from "../../../core/format-table.js";
import type { Diagnostic } from "../../../core/options.js";
import { catchError } from "../../../core/catch-error.js";
import { asDiagnostic, leftAsItIs, warning } from "../../diagnostics.js";
import type { MigrateOptions } from "../../options.js";
import type { Rewriting, SourceFile } from "../../source-file.js";
import { scan, type ConfigType } from "../../syntaxes/scan.js";
import { locator, type Value } from "../../syntaxes/value.js";
import { newValue, verify, type NewValue } from "./apply.js";
import { mistakenAnchor } from "../check/codes.js";
import { textFormat } from "../dialect.js";
import { likelyDialects } from "../classify/guess-dialect.js";
import { MessageMigrator, type Outcome } from "./migrate-message.js";
import { Triage } from "../classify/triage.js";

const NOT_A_MESSAGE = "not-a-message";

/** The source dialect of a file that is mostly in the target already is that of the codes left in it. */
function sourceFor(likely: readonly FormatWith<"read">[], to: FormatWith<"write">): FormatWith<"read"> | undefined {
  const [first] = likely;
  const legacy = likely.filter((format) => format.marker && format !== to);
  // Reading `&` reads `§` too.
  const codes = legacy.find(({ marker }) => marker === "&") ?? legacy[0];
  return first === to || first?.marker ? codes : first;
}

export interface ConfigMigration {
  readonly rewritings: Rewriting[];
  /** How many bare addresses the changed messages have, which the old dialect's servers made clickable. */
  readonly bareLinks: number;
}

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

  function report(value: Value, diagnostics: readonly Diagnostic[], isLeft: boolean): void {
    if (diagnostics.length === 0) return;
    const locate = locator(value, file.text);
    for (const found of diagnostics) file.report(isLeft ? leftAsItIs(found) : found, locate(found.span), value.key);
    if (isLeft) file.countLeft(diagnostics[0]!.code);
  }

  function outcomeOf(value: Value): Outcome | undefined {
    const forcedByInclude = file.names(value.key);
    const message = migrator.reader.read(value.text, forcedByInclude);
    if (!message) return undefined;
    const verdict = triage.verdictOn(value, message.markup);
    if (verdict.is === "other") return void file.countLeft(NOT_A_MESSAGE);
    if (verdict.is === "doubt" && !forcedByInclude)
      return { diagnostics: [warning("migrate/doubt", `${verdict.why}; --include converts it`)] };
    const outcome = migrator.migrate(message);
    return outcome.text !== undefined && value.frozen
      ? { diagnostics: [warning("migrate/unsafe", value.frozen)] }
      : outcome;
  }

  const changes: NewValue[] = [];
  values.forEach((value, index) => {
    if (!file.selects(value.key)) return;
    const anchor = from.marker === "&" ? mistakenAnchor(value, file.text) : undefined;
    if (anchor) {
      file.report(leftAsItIs(anchor), value.anchor!, value.key);
      return file.countLeft(anchor.code);
    }
    let outcome: Outcome | undefined;
    const refusal = catchError(() => (outcome = outcomeOf(value)));
    if (refusal) outcome = { diagnostics: [asDiagnostic(refusal)] };
    if (!outcome) return;
    report(value, outcome.diagnostics, outcome.text === undefined);
    if (outcome.text !== undefined) changes.push(newValue(index, value, outcome.text, file.text));
  });

  verify(changes, values, file.text, type);
  const rewritings: Rewriting[] = [];
  let bareLinks = 0;
  for (const { index, edits } of changes) {
    const value = values[index]!;
    if (!edits) report(value, [warning("migrate/unsafe", "the new text cannot be written at this place")], true);
    else rewritings.push({ edits, values: 1, key: value.key });
    if (edits && from.marker && !to.marker && !options.autolink && !value.text.includes("open_url"))
      bareLinks += value.text.match(/https?:\/\/[\w-]/g)?.length ?? 0;
  }
  return { rewritings, bareLinks };
}
