// Findings as the protocol's diagnostics.
import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import type { Finding } from "../../files/options.js";
import type { Document } from "./document.js";
import { flagAdviceFor } from "./flag-advice.js";

export const SOURCE = "inksac";

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning };

/** One diagnostic for each place of the finding. */
export function diagnosticsOf(finding: Finding, document: Document): Diagnostic[] {
  const { severity, code, message, otherPlaces = [] } = finding;
  return [finding, ...otherPlaces].map(({ span }) => ({
    range: document.rangeOf(span),
    severity: SEVERITIES[severity],
    source: SOURCE,
    code,
    message: message + flagAdviceFor(message),
  }));
}
