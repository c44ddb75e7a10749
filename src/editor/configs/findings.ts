// The findings of one version of an open config, by the code of `check`.
import { checkValues } from "../../files/configs/check/check-config.js";
import type { ConfigFile } from "../../files/configs/check/rule.js";
import { asDiagnostic } from "../../files/diagnostics.js";
import type { Finding } from "../../files/options.js";
import { failed, withoutFalseAlarm } from "../../files/outcome.js";
import { resultUnderRules, underRules } from "../../files/project/rules.js";
import { SourceFile } from "../../files/source-file.js";
import type { ScanType } from "../../files/syntaxes/scan.js";
import type { InksacError } from "../../model/error.js";
import type { Span } from "../../model/source.js";
import type { OpenFile } from "../open-file.js";

export function findingOf(error: InksacError): Finding {
  const { span = { start: 0, end: 0 }, line = 1, column = 1, frame = "" } = error;
  return { ...asDiagnostic(error), span, line, column, frame };
}

/** The error with which a file is refused, if `check` reports it, and with the severity that it has there. */
export function findingsOfError(error: InksacError, text: string, type: ScanType, file: OpenFile): Finding[] {
  const { path, settings } = file;
  const outcome = failed(error, { path, read: () => new TextEncoder().encode(text) });
  const reported = type === "message" ? outcome : withoutFalseAlarm(outcome, type);
  const result = resultUnderRules({ path, kind: "config", ...reported }, settings);
  return result.error ? [{ ...findingOf(error), severity: result.passedOver ? "warning" : "error" }] : [];
}

/** `doubtful` are the parts of a half-typed file that may hold a secret. The frames of the findings hide them. */
export function findingsInValues(
  text: string,
  type: ScanType,
  config: ConfigFile,
  doubtful: readonly Span[],
  { settings }: OpenFile,
): Finding[] {
  // A `SourceFile` takes one byte-order mark off, and that of the document is gone already.
  const source = new SourceFile(text.startsWith("\ufeff") ? `\ufeff${text}` : text, config.options);
  checkValues(source, type, config);
  const { secrets } = source;
  source.secrets = () => secrets().concat(doubtful);
  return underRules(source.findings, settings);
}
