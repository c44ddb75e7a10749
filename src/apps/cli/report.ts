// How the command line prints diagnostics and errors.
import { relative } from "node:path";
import type { Diagnostic } from "../../core/options.js";
import { isAboutOptions } from "../../files/diagnostics.js";
import { ProjectFileError } from "../../files/project/error.js";
import { InksacError } from "../../model/error.js";
import { printable } from "../../model/source.js";
import { describeError } from "../disk/read.js";

export class UsageError extends Error {}

/** A diagnostic with as much of a place as is known. */
export interface Report extends Diagnostic {
  readonly line?: number;
  readonly column?: number;
  readonly frame?: string;
}

export const isUsageError = (error: unknown): boolean =>
  error instanceof UsageError || (error instanceof InksacError && isAboutOptions(error));

export const exitStatusOf = (error: unknown): number => (isUsageError(error) ? 2 : 1);

const ANSI_STYLES = { place: "1", error: "1;31", warning: "1;33", removed: "31", added: "32" } as const;

export function paint(stream: NodeJS.WriteStream, style: keyof typeof ANSI_STYLES, text: string): string {
  const hasColors = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return hasColors ? `\x1b[${ANSI_STYLES[style]}m${text}\x1b[0m` : text;
}

export function render(
  { severity, code, message, line, column, frame }: Report,
  source: string,
  stream: NodeJS.WriteStream,
): string {
  const place = [source, line, column].filter((part) => part !== undefined).join(":");
  const label = `${paint(stream, "place", printable(place))}: ${paint(stream, severity, severity)}`;
  const heading = `${label}: ${printable(message)}${code && ` [${code}]`}\n`;
  return frame ? `${heading}${frame}\n` : heading;
}

export function printReport(report: Report, source: string): void {
  process.stderr.write(render(report, source, process.stderr));
}

export function reportOf(error: unknown): Report {
  if (error instanceof InksacError) {
    const { code, reason, line, column, frame } = error;
    return { severity: "error", code, message: reason, line, column, frame };
  }
  return { severity: "error", code: error instanceof UsageError ? "" : "file/io", message: describeError(error) };
}

/** The file that an error is about, if it names one. */
function fileOf(error: unknown): string | undefined {
  if (error instanceof ProjectFileError) return relative("", error.file);
  const { syscall, path } = Object(error) as NodeJS.ErrnoException;
  return syscall && path;
}

/** Without a `source`, an error is reported for its own file, or else for the program. */
export function renderError(error: unknown, source?: string): string {
  return render(reportOf(error), source ?? fileOf(error) ?? "inksac", process.stderr);
}

export function printError(error: unknown, source?: string): void {
  process.stderr.write(renderError(error, source));
}
