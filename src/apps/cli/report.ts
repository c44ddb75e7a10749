// Everything that the command line says to people.
import type { Diagnostic } from "../../core/options.js";
import { isAboutOptions } from "../../files/diagnostics.js";
import { InksacError } from "../../model/error.js";
import { printable } from "../../model/source.js";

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

export function paint(stream: NodeJS.WriteStream, parameters: string, text: string): string {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb"
    ? `\x1b[${parameters}m${text}\x1b[0m`
    : text;
}

export function render(
  { severity, code, message, line, column, frame }: Report,
  source: string,
  stream: NodeJS.WriteStream,
): string {
  const place = [source, line, column].filter((part) => part !== undefined).join(":");
  const label = paint(stream, severity === "error" ? "1;31" : "1;33", severity);
  return `${paint(stream, "1", printable(place))}: ${label}: ${printable(message)}${code && ` [${code}]`}\n${frame ? `${frame}\n` : ""}`;
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission denied",
  EISDIR: "this is a folder, not a file",
};

export function reportOf(error: unknown): Report {
  if (error instanceof InksacError) {
    const { code, reason, line, column, frame } = error;
    return { severity: "error", code, message: reason, line, column, frame };
  }
  const { code = "", message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  return {
    severity: "error",
    code: error instanceof UsageError ? "" : "file/io",
    message: SYSTEM_ERRORS[code] ?? message,
  };
}

/** Without a `source`, an error of the system is put down to its file, and any other to the program. */
export function printError(error: unknown, source?: string): void {
  const { syscall, path } = Object(error) as NodeJS.ErrnoException;
  process.stderr.write(render(reportOf(error), source ?? (syscall && path) ?? "inksac", process.stderr));
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;

/** A line on a terminal that tells how far a long run has come. */
export class Progress {
  private readonly started = performance.now();
  private shownAt = 0;

  get isLong(): boolean {
    return performance.now() - this.started > PROGRESS_AFTER_MS;
  }

  show(text: string): void {
    if (!process.stderr.isTTY || !this.isLong || performance.now() - this.shownAt < PROGRESS_EVERY_MS) return;
    this.shownAt = performance.now();
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, Math.max(20, process.stderr.columns - 1))}`);
  }

  clear(): void {
    if (this.shownAt > 0) process.stderr.write("\r\x1b[K");
    this.shownAt = 0;
  }
}
