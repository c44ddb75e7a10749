import type { DiagnosticCode } from "../core/diagnostic-codes.js";
import type { Diagnostic } from "../core/options.js";
import type { InksacError } from "../model/error.js";
import type { Span } from "../model/source.js";

export const warning = (code: DiagnosticCode, message: string, span?: Span): Diagnostic => ({
  severity: "warning",
  code,
  message,
  span,
});

export const error = (code: DiagnosticCode, message: string, span?: Span): Diagnostic => ({
  severity: "error",
  code,
  message,
  span,
});

export const asDiagnostic = ({ code, reason, span }: Pick<InksacError, "code" | "reason" | "span">): Diagnostic => ({
  severity: "error",
  code,
  message: reason,
  span,
});

export const leftAsItIs = (found: Diagnostic): Diagnostic => ({ ...found, message: `left as it is: ${found.message}` });

/** A wrong option is wrong for every file and every message, so it ends the run. */
export const isAboutOptions = ({ code }: InksacError): boolean =>
  code.startsWith("option/") ||
  code.startsWith("version/") ||
  code === "format/unknown" ||
  code === "format/unsupported";
