// The repairs of half-typed JSON, HOCON and TOML, whose structure is in brackets.
import {
  inserting,
  missingClosers,
  removeBlock,
  removeLine,
  standingInFor,
  suspectsOf,
  type Line,
  type Remedy,
  type Repair,
} from "./repair.js";

/** A string on one line or a comment. Its groups are the closing quotes. Only TOML has single quotes, before a value. */
const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*("?)|(?<![^\s=[,])'[^']*('?)|(?:#|\/\/).*/g;

const isString = (token: string): boolean => token.startsWith('"') || token.startsWith("'");

/** A line with letters in place of its strings, and without its comment. */
const codeOf = (line: string): string =>
  line.replace(STRING_OR_COMMENT, (token) => (isString(token) ? "x".repeat(token.length) : "")).trimEnd();

export const closersAfter = (lines: readonly Line[]): string =>
  missingClosers(lines.map(({ text }) => codeOf(text)).join(""));

function openQuoteIn({ text }: Line): string | undefined {
  const last = Array.from(text.matchAll(STRING_OR_COMMENT)).at(-1);
  if (!last || !isString(last[0]) || last[1] || last[2]) return undefined;
  const quote = last[0][0]!;
  return text.endsWith(quote.repeat(2), last.index) ? quote.repeat(3) : quote;
}

const closeQuote: Remedy = ({ lines, index }) => {
  const line = lines.slice(0, index + 1).findLast(openQuoteIn);
  return line ? [inserting(openQuoteIn(line)!, line.end, "quote")] : [];
};

const endOfCode = ({ start, text }: Line): number => start + codeOf(text).length;

/** A bracket that is open, with the indent of its line. */
interface Opened {
  readonly closer: string;
  readonly indent: number;
}

/** The index of the first line whose indent does not fit the innermost bracket that is open before it. */
function firstMisfit(
  lines: readonly Line[],
  isMisfit: (line: Line, innermost: Opened | undefined) => boolean,
): { index: number; innermost: Opened | undefined } | undefined {
  const opened: Opened[] = [];
  for (const [index, line] of lines.entries()) {
    if (isMisfit(line, opened.at(-1))) return { index, innermost: opened.at(-1) };
    for (const [bracket] of codeOf(line.text).matchAll(/[[\]{}]/g)) {
      if ("]}".includes(bracket)) opened.pop();
      else opened.push({ closer: bracket === "[" ? "]" : "}", indent: line.indent });
    }
  }
  return undefined;
}

const startsWithCloser = ({ text, indent }: Line): boolean => "]}".includes(text[indent]!);

function isOutside(line: Line, innermost: Opened | undefined): boolean {
  if (!innermost) return false;
  return startsWithCloser(line) ? line.indent < innermost.indent : line.indent <= innermost.indent;
}

/** The indentation shows where a bracket was meant to close. */
const closeBracket: Remedy = ({ text, lines }) => {
  const closers = closersAfter(lines);
  if (closers === "") return [];
  const atEnd = [inserting(closers, endOfCode(lines.at(-1)!)), inserting(`\n${closers}`, text.length)];
  const misfit = firstMisfit(lines, isOutside);
  if (!misfit) return atEnd;
  const { closer } = misfit.innermost!;
  const at = endOfCode(lines[misfit.index - 1]!);
  return [inserting(closer, at), inserting(`${closer},`, at), ...atEnd];
};

const closesNothing = (line: Line, innermost: Opened | undefined): boolean =>
  startsWithCloser(line) && line.indent > (innermost?.indent ?? -1);

const openBracket: Remedy = ({ lines }) => {
  const misfit = firstMisfit(lines, closesNothing);
  if (!misfit) return [];
  const { text, indent } = lines[misfit.index]!;
  const owner = lines.slice(0, misfit.index).findLast((line) => line.indent <= indent);
  return [inserting(text[indent] === "]" ? "[" : "{", owner ? endOfCode(owner) : 0)];
};

/** Each sign that may be missing where the parser stopped, or at the end of the line before. */
const adding =
  (...signs: string[]): Remedy =>
  ({ offset, lines, index }) => {
    const line = lines[index];
    const startsLine = line !== undefined && index > 0 && offset <= line.start + line.indent;
    const at = startsLine ? endOfCode(lines[index - 1]!) : offset;
    return signs.map((sign) => inserting(sign, at));
  };

const KEY_AND_SEPARATOR = /^\s*(?:"[^"]*"|[\w.-]+)\s*[:=][ \t]*/;

/** Such as `&aHello` without quotes, or a value that is not typed yet. */
const takeValueAsWritten: Remedy = (failure) =>
  suspectsOf(failure).flatMap((index): Repair[] => {
    const { start, end, text } = failure.lines[index]!;
    const lead = KEY_AND_SEPARATOR.exec(text)?.[0];
    if (lead === undefined || /^[[{]\s*(?:$|")/.test(text.slice(lead.length))) return [];
    return [standingInFor({ start: start + lead.length, end: text.endsWith(",") ? end - 1 : end })];
  });

const remediesWith = (separator: string): Remedy[] => [
  closeQuote,
  closeBracket,
  openBracket,
  adding(",", separator, `${separator}""`),
  takeValueAsWritten,
  removeLine,
  removeBlock,
];

export const JSON_REMEDIES = remediesWith(":");

/** HOCON and TOML both take `=` after a key. */
export const ASSIGNMENT_REMEDIES = remediesWith("=");
