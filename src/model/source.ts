/** A part of the input, from `start` up to but not including `end`, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

export function positionOf(source: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let at = source.indexOf("\n"); at >= 0 && at < offset; at = source.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** Replaces the control characters that a terminal would obey. Line feeds stay. */
export const printable = (text: string): string =>
  text.replace(/[\0-\t\v-\x1f\x7f-\x9f]/g, (character) => (character === "\t" ? " " : "�"));

/** How many characters a code frame shows on each side of the start of its span. */
const FRAME_REACH = 60;
/** A terminal gives these two columns. */
const WIDE_CHARACTERS = /[\u2e80-\ud7a3\uff00-\uff60]/g;
const columnsOf = (text: string): number => text.replace(WIDE_CHARACTERS, "  ").length;

/** The line that a span starts on, shortened around it, with carets below. */
export function codeFrame(source: string, span: Span, { line, column } = positionOf(source, span.start)): string {
  const shown = Math.min(column - 1, FRAME_REACH);
  const before = (shown < column - 1 ? "…" : "") + source.slice(span.start - shown, span.start);
  const restOfLine = /^[^\r\n]*/.exec(source.slice(span.start, span.start + FRAME_REACH + 1))![0];
  const after = restOfLine.length > FRAME_REACH ? `${restOfLine.slice(0, FRAME_REACH)}…` : restOfLine;
  const gutter = " ".repeat(`${line}`.length);
  const indent = " ".repeat(columnsOf(before));
  const carets = "^".repeat(Math.max(1, columnsOf(after.slice(0, span.end - span.start))));
  return `${line} | ${printable(before + after)}\n${gutter} | ${indent}${carets}`;
}

/** Whether two spans overlap or meet, as a cursor at the end of a word meets that word. */
export const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;
