// Converts the messages of an open config, by the code of `migrate`.
import { tableWith } from "../../api/formats.js";
import { resultOrError } from "../../core/catch-error.js";
import { migrateConfig } from "../../files/configs/migrate/migrate-config.js";
import { isAboutOptions } from "../../files/diagnostics.js";
import type { FileOptions } from "../../files/options.js";
import { PluginGuard } from "../../files/plugins/guard.js";
import { underRules } from "../../files/project/rules.js";
import { SourceFile } from "../../files/source-file.js";
import type { ScanType } from "../../files/syntaxes/scan.js";
import { InksacError } from "../../model/error.js";
import type { Span } from "../../model/source.js";
import { NO_CONVERSION } from "../content.js";
import type { OpenFile } from "../open-file.js";
import type { Conversion } from "../types.js";
import { findingOf } from "./findings.js";

export interface OpenConfig {
  readonly text: string;
  readonly type: ScanType;
  readonly options: FileOptions;
  readonly file: OpenFile;
}

function migrated({ text, type, options, file }: OpenConfig, to: string, span: Span | undefined): Conversion {
  const migration = { ...options, from: options.from ?? "auto", to };
  const source = new SourceFile(text, migration);
  const { rewritings } = migrateConfig(source, type, migration, span);
  const [first] = rewritings;
  if (first) {
    // The user chose this file, so a plugin that may not read the target gets a warning and is converted all the same.
    const guard = new PluginGuard(file.files, file.projects, [file.path]);
    const warning = guard.decide(file.path, tableWith(options).get(to, "write"))?.takeWarning?.();
    if (warning) source.report(warning, source.changeOf(first).span, first.key);
  }
  const edits = rewritings.flatMap((rewriting) => rewriting.edits);
  return { edits, changed: rewritings.length, left: source.left, findings: underRules(source.findings, file.settings) };
}

/** A file that does not parse is left whole, since the result could not be checked. Its error is the one finding. */
export function convertConfig(config: OpenConfig, to: string, span: Span | undefined): Conversion {
  const result = resultOrError(() => migrated(config, to, span));
  if (!(result instanceof InksacError)) return result;
  if (isAboutOptions(result)) throw result;
  return { ...NO_CONVERSION, findings: [findingOf(result)] };
}
