// The repairs of half-typed YAML.
import {
  inserting,
  lastOfBlock,
  missingClosers,
  removeBlock,
  removeLine,
  removing,
  standingInFor,
  suspectsOf,
  type Failure,
  type Line,
  type Remedy,
  type Repair,
} from "./repair.js";

/** The indentation and the dashes of a line, and then its key if it has one. */
const LEAD = /^([ \t]*(?:- +)*)((?:"[^"]*"|'[^']*'|[^\s"'[{#](?:[^:]|:(?=\S))*):(?: +|$))?/;

interface Entry {
  /** The column of its key, or else of its line. The further lines of its value are indented beyond it. */
  readonly column: number;
  /** Empty if the line has neither a key nor a dash. */
  readonly value: string;
}

function entryOf({ text, indent }: Line): Entry {
  const [lead, dashes, key] = LEAD.exec(text)!;
  return { column: key ? dashes!.length : indent, value: lead.length > indent ? text.slice(lead.length) : "" };
}

/** Its second group is the closing quote of a scalar in double quotes, and its third that of one in single quotes. */
const QUOTED = /(")[^"\\]*(?:\\.[^"\\]*)*("?)|'[^']*(?:''[^']*)*('?)/g;

/** The quote that a value opens and does not close. In a plain value, a quote is a character like any other. */
function openQuoteIn(value: string): string | undefined {
  if (!/^["'[{]/.test(value)) return undefined;
  const scalars = Array.from(value.matchAll(QUOTED));
  const scalar = /^["']/.test(value) ? scalars[0] : scalars.at(-1);
  return scalar && !scalar[2] && !scalar[3] ? scalar[0][0] : undefined;
}

const openBracketsIn = (value: string): string =>
  /^[[{]/.test(value) ? missingClosers(value.replace(QUOTED, "")) : "";

/** Adds what the last open value before the failure lacks, at the end of that value's lines. */
function closing({ text, lines, index }: Failure, closerOf: (value: string) => string | undefined): Repair[] {
  for (let at = Math.min(index, lines.length - 1); at >= 0; at--) {
    const { column, value } = entryOf(lines[at]!);
    if (!closerOf(value)) continue;
    const { end } = lastOfBlock(lines, at, column);
    // A value that is wrapped over several lines may well be closed on its last.
    const closer = closerOf(text.slice(lines[at]!.end - value.length, end));
    if (closer) return [inserting(closer, end)];
  }
  return [];
}

const closeQuote: Remedy = (failure) => closing(failure, openQuoteIn).map((repair) => ({ ...repair, kind: "quote" }));

const closeBrackets: Remedy = (failure) => closing(failure, openBracketsIn);

/** A word, and a colon that touches what follows. */
const UNFINISHED_KEY = /^ *\w[\w.-]*(?:(:)(?=\S)|(?= |$))/;

const LONE_WORD = /^ *\w[\w.-]*$/;

/** A word without its colon starts a plain value, which takes in the lines below it for as long as it can. */
function linesThatMayLackColon(failure: Failure): number[] {
  const { lines, index } = failure;
  const loneWord = lines.slice(0, Math.max(0, index - 1)).findLastIndex(({ text }) => LONE_WORD.test(text));
  const reachesFailure = loneWord >= 0 && lines.slice(loneWord, index).every(({ text }) => !text.endsWith(":"));
  return suspectsOf(failure).concat(reachesFailure ? loneWord : []);
}

const addColon: Remedy = (failure) =>
  linesThatMayLackColon(failure).flatMap((index) => {
    const { start, text } = failure.lines[index]!;
    const key = UNFINISHED_KEY.exec(text);
    return key ? inserting(key[1] ? " " : ":", start + key[0].length) : [];
  });

/** Such as `&`, `%player% left` or `Note: this`. */
const takeValueAsWritten: Remedy = (failure) =>
  suspectsOf(failure).flatMap((index) => {
    const line = failure.lines[index]!;
    const { column, value } = entryOf(line);
    const isOnOneLine = lastOfBlock(failure.lines, index, column) === line;
    return value && isOnOneLine ? standingInFor({ start: line.end - value.length, end: line.end }) : [];
  });

const MOST_INDENTS_TRIED = 4;

/** The indents of the next line, the last line and the lines that hold that one, the nearest to the line's own first. */
function likelyIndents(lines: readonly Line[], index: number): number[] {
  const line = lines[index]!;
  const next = lines[index + 1];
  const indents = new Set(next ? [next.indent] : []);
  for (let at = index - 1, least = Infinity; at >= 0 && least > 0; at--) {
    least = Math.min(least, lines[at]!.indent);
    indents.add(least);
  }
  const holdsNext = line.text.endsWith(":") && next !== undefined && next.text[next.indent] !== "-";
  // A tab does not show how far it was meant to go.
  const meant = line.text.startsWith("\t") ? (next ?? line).indent : line.indent;
  return [...indents]
    .filter((indent) => !holdsNext || indent < next.indent)
    .sort((a, b) => Math.abs(a - meant) - Math.abs(b - meant))
    .slice(0, MOST_INDENTS_TRIED);
}

const indentAnew: Remedy = (failure) =>
  suspectsOf(failure).flatMap((index) => {
    const { start, text, indent } = failure.lines[index]!;
    return likelyIndents(failure.lines, index)
      .map((width) => ({ ...removing(start, start + indent), text: " ".repeat(width) }))
      .filter((repair) => repair.text !== text.slice(0, indent));
  });

export const YAML_REMEDIES: readonly Remedy[] = [
  closeQuote,
  closeBrackets,
  addColon,
  takeValueAsWritten,
  indentAnew,
  removeLine,
  removeBlock,
];
