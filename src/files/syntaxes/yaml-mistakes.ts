// The usual mistakes in YAML. A parser reports them as bad indentation, and often some lines too late.
import type { Span } from "../../model/source.js";
import { isOddSpace, ODD_SPACE, oddSpaceReason } from "./odd-spaces.js";

/** What is wrong in a file, and where. */
export interface Cause {
  readonly reason: string;
  readonly offset: number;
}

/** Where a parser gave up. */
export interface Failure {
  readonly source: string;
  readonly offset: number;
  /** The quoted scalars of the file, with their quotes. One that is never closed ends at `Infinity`. */
  readonly quoted: readonly Span[];
}

/** Only this much of a line is searched. */
const LONGEST_LINE = 500;

/** What leads up to an odd space in the indentation, or after a list's dash or a key's colon. */
const BEFORE_ODD_SPACE = new RegExp(`^ *(?:-|[^\\s:#]+:)?(?=${ODD_SPACE})`);

const lineStartOf = (source: string, offset: number): number =>
  offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;

const lineFrom = (source: string, start: number): string => source.slice(start, start + LONGEST_LINE).split("\n")[0]!;

const oddSpaceAt = (source: string, offset: number): Cause => ({ reason: oddSpaceReason(source[offset]!), offset });

/** An odd space where YAML needs a space, in the line that goes on from `start`. */
export function misplacedSpace(source: string, start: number): Cause | undefined {
  const before = BEFORE_ODD_SPACE.exec(source.slice(start, start + LONGEST_LINE));
  return before ? oddSpaceAt(source, start + before[0].length) : undefined;
}

/** The start of the last line before `lineStart` that is neither blank nor a comment. */
function previousLineStart(source: string, lineStart: number): number {
  let start = lineStart;
  do start = lineStartOf(source, Math.max(0, start - 1));
  while (start > 0 && /^ *(?:#|\r?$)/.test(lineFrom(source, start)));
  return start;
}

/** A line without its colon and space is no entry, which the parser notices only on the next one. */
function oddSpace({ source, offset }: Failure): Cause | undefined {
  if (isOddSpace(source[offset])) return oddSpaceAt(source, offset);
  const start = lineStartOf(source, offset);
  return misplacedSpace(source, previousLineStart(source, start)) ?? misplacedSpace(source, start);
}

function tabInIndentation({ source, offset }: Failure): Cause | undefined {
  const start = lineStartOf(source, offset);
  const spaces = /^ *(?=\t)/.exec(lineFrom(source, start));
  return spaces ? { reason: "a tab cannot indent a line; use spaces", offset: start + spaces[0].length } : undefined;
}

const NOT_CLOSED = "this quote is not closed on its line";

function quoteNeverClosed({ offset, quoted }: Failure): Cause | undefined {
  const open = quoted.find(({ end }) => end === Infinity);
  return open && open.start <= offset ? { reason: NOT_CLOSED, offset: open.start } : undefined;
}

/** Text follows a closing quote: it was meant as part of the value, or as the opening quote of a later one. */
function textAfterQuote({ source, offset, quoted }: Failure): Cause | undefined {
  const last = quoted.findLast(({ end }) => end <= offset);
  if (!last) return undefined;
  const stoppedAtText = /^ *[^\s:]$/.test(source.slice(last.end, offset + 1));
  // A colour such as `#12ab34` after the quote passes for a comment, and the parser stops later.
  const touchesHash = source[last.end] === "#";
  const hasSeveralLines = source.slice(last.start, last.end).includes("\n");
  if (hasSeveralLines && (stoppedAtText || touchesHash)) return { reason: NOT_CLOSED, offset: last.start };
  if (!stoppedAtText) return undefined;
  const escape = source[last.start] === "'" ? "''" : '\\"';
  const reason = `this quote ends the value, but more follows; inside the value, write it as ${escape}`;
  return { reason, offset: last.end - 1 };
}

/** After a key or a dash: `%player% left`, `* * *`, `[Shop] Sold` or `{player} left`. */
const RESERVED_START = /^ *(?:-|[\w.-]+:) +(?=[%@`]|\*\W|[[{][^[\]{}]*[\]}] *[^\s,:#\]}])/;

const needsQuotes = (source: string, offset: number): Cause => ({
  reason: `a value that starts with ${source[offset]} must be in quotes`,
  offset,
});

function reservedStartIn(source: string, lineStart: number): Cause | undefined {
  const before = RESERVED_START.exec(lineFrom(source, lineStart));
  return before ? needsQuotes(source, lineStart + before[0].length) : undefined;
}

function reservedStart({ source, offset }: Failure): Cause | undefined {
  if (source[offset - 1] === "*") return needsQuotes(source, offset - 1);
  const start = lineStartOf(source, offset);
  return reservedStartIn(source, start) ?? reservedStartIn(source, previousLineStart(source, start));
}

function colonInValue({ source, offset }: Failure): Cause | undefined {
  const before = source.slice(lineStartOf(source, offset), offset);
  const isSecondColon = source[offset] === ":" && /^ *[\w.-]+: +[^\s'"[{]/.test(before);
  if (!isSecondColon) return undefined;
  return { reason: "a value with a colon before a space or at its end must be in quotes", offset };
}

function codeFence({ source, offset }: Failure): Cause | undefined {
  const start = lineStartOf(source, offset);
  if (!source.startsWith("```", start)) return undefined;
  return { reason: "this line marks a block of code in a chat or on a web page; delete it", offset: start };
}

const MISTAKES = [codeFence, quoteNeverClosed, oddSpace, textAfterQuote, tabInIndentation, colonInValue, reservedStart];

/** The cause of a failure, if it is one of the usual ones. */
export function usualMistake(failure: Failure): Cause | undefined {
  for (const find of MISTAKES) {
    const mistake = find(failure);
    if (mistake) return mistake;
  }
  return undefined;
}
