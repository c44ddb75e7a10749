import { checkObject, choice, invalidOption } from "../core/context.js";
import type { Diagnostic } from "../core/options.js";
import { codeFrame, type Span } from "../model/source.js";
import { AMBIGUOUS_ENCODING, decodeFile, encodeFile, type DecodedFile } from "./encoding.js";
import { FILE_TYPES } from "./file-type.js";
import type { FileOptions, Finding } from "./options.js";

export interface Edit extends Span {
  readonly text: string;
}

/** Each line without its ending, which may be LF, CRLF or CR. */
export const LINE = /(?<![^\r\n])(?!(?<=\r)\n)[^\r\n]*/g;

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at);
}

/** The index of the last of some ascending offsets that is at most `offset`. */
export function lastAtMost(offsets: readonly number[], offset: number): number {
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

function keyPatterns(name: string, patterns: readonly string[] = []): RegExp[] {
  if (!Array.isArray(patterns) || patterns.some((pattern) => typeof pattern !== "string"))
    invalidOption(name, patterns, "a list of strings");
  return patterns.map(
    (pattern: string) => new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, "[^]*")}(?:$|[.[])`),
  );
}

/** A file's text, and what has been found in it. */
export class SourceFile {
  readonly text: string;
  private readonly decoded: DecodedFile;
  private readonly found: Finding[] = [];
  private readonly include: RegExp[];
  private readonly exclude: RegExp[];
  private lineStarts: number[] | undefined;

  constructor(
    private readonly content: string | Uint8Array,
    options: FileOptions,
  ) {
    checkObject("options", options);
    choice("type", options.type ?? "", FILE_TYPES);
    [this.include, this.exclude] = [keyPatterns("include", options.include), keyPatterns("exclude", options.exclude)];
    this.decoded =
      typeof content === "string"
        ? {
            text: content.replace(/^\ufeff/, ""),
            encoding: "utf-8",
            byteOrderMark: content.startsWith("\ufeff"),
            ambiguous: false,
          }
        : decodeFile(content, options.encoding);
    this.text = this.decoded.text;
    if (this.decoded.ambiguous) {
      const start = this.text.search(/[^\0-\x7f§]/);
      this.report(
        { severity: "warning", code: "file/ambiguous-encoding", message: AMBIGUOUS_ENCODING },
        { start, end: start + 1 },
      );
    }
  }

  get findings(): Finding[] {
    return this.found.toSorted((a, b) => a.span.start - b.span.start);
  }

  selects(key: string): boolean {
    return (
      (this.include.length === 0 || this.include.some((pattern) => pattern.test(key))) &&
      !this.exclude.some((pattern) => pattern.test(key))
    );
  }

  report({ severity, code, message }: Diagnostic, { start, end }: Span, key?: string): void {
    this.lineStarts ??= Array.from(this.text.matchAll(LINE), ({ index }) => index);
    const index = lastAtMost(this.lineStarts, start);
    const position = { line: index + 1, column: start - this.lineStarts[index]! + 1 };
    const span = { start, end };
    this.found.push({
      severity,
      code,
      message,
      span,
      ...position,
      frame: codeFrame(this.text, span, position),
      ...(key && { key }),
    });
  }

  /** New text in the form that the content came in. */
  save(text: string): string | Uint8Array {
    if (text === this.text) return this.content;
    return typeof this.content === "string"
      ? (this.decoded.byteOrderMark ? "\ufeff" : "") + text
      : encodeFile({ ...this.decoded, text });
  }
}
