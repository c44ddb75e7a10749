// What a repair of a file that does not parse is, and the repairs that suit every syntax.
import type { Edit } from "../../../files/edits.js";
import { lastAtMost, LINE } from "../../../files/lines.js";
import type { Span } from "../../../model/source.js";

export interface Repair extends Edit {
  /**
   * A `quote` closes a value. A `stand-in` takes the place of a value that is then read as it is written. A change of
   * `structure` is a guess, which may give the values around it wrong keys.
   */
  readonly kind: "quote" | "stand-in" | "structure";
}

export interface Line extends Span {
  readonly text: string;
  readonly indent: number;
}

/** Where a parser gave up. */
export interface Failure {
  readonly text: string;
  readonly offset: number;
  /** Those that are neither blank nor comments. */
  readonly lines: readonly Line[];
  /** The index of the line that the parser stopped in, or else of the last one before that place. */
  readonly index: number;
}

/** The repairs for one kind of mistake, the likeliest first. */
export type Remedy = (failure: Failure) => Repair[];

const BLANK_OR_COMMENT = /^\s*(?:$|#|\/\/)/;

export function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(LINE))
    .filter(([line]) => !BLANK_OR_COMMENT.test(line))
    .map(({ 0: line, index }) => ({ start: index, end: index + line.length, text: line, indent: line.search(/\S/) }));
}

export function failureAt(text: string, offset: number): Failure {
  const lines = linesOf(text);
  const starts = lines.map(({ start }) => start);
  return { text, offset, lines, index: lastAtMost(starts, offset) };
}

/** A parser often notices a mistake only on the next line. */
export const suspectsOf = ({ lines, index }: Failure): number[] => [index, index - 1].filter((at) => at in lines);

/** The last of the lines after one that are indented beyond a column, or else that line itself. */
export function lastOfBlock(lines: readonly Line[], index: number, column = lines[index]!.indent): Line {
  let last = index;
  while ((lines[last + 1]?.indent ?? -1) > column) last++;
  return lines[last]!;
}

export function inserting(text: string, at: number, kind: Repair["kind"] = "structure"): Repair {
  return { start: at, end: at, text, kind };
}

export const standingInFor = ({ start, end }: Span): Repair => ({ start, end, text: '"x"', kind: "stand-in" });

export const removing = (start: number, end: number): Repair => ({ start, end, text: "", kind: "structure" });

export const removeLine: Remedy = (failure) =>
  suspectsOf(failure).map((index) => removing(failure.lines[index]!.start, failure.lines[index]!.end));

export const removeBlock: Remedy = (failure) =>
  suspectsOf(failure).map((index) => removing(failure.lines[index]!.start, lastOfBlock(failure.lines, index).end));

/** The closing brackets that some code lacks, the innermost first. It must have no strings or comments. */
export function missingClosers(code: string): string {
  const closers: string[] = [];
  for (const [bracket] of code.matchAll(/[[\]{}]/g)) {
    if (bracket === "[") closers.push("]");
    else if (bracket === "{") closers.push("}");
    else closers.pop();
  }
  return closers.reverse().join("");
}
