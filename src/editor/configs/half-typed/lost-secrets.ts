// In a half-typed file a secret may lose the key that marks it as one, so the lines as they are written count too.
import { lastAtMost } from "../../../files/lines.js";
import { hidden, hideLikelySecrets, mayBeSecretKey } from "../../../files/secrets.js";
import type { ScanType } from "../../../files/syntaxes/scan.js";
import type { Value } from "../../../files/syntaxes/value.js";
import { touches, type Span } from "../../../model/source.js";
import { linesOf, type Line, type Repair } from "./repair.js";

/** From a line up to the first later one that lies outside what it holds. */
function spanUntil(lines: readonly Line[], index: number, isOutside: (at: number) => boolean): Span {
  let next = index + 1;
  while (next < lines.length && !isOutside(next)) next++;
  return { start: lines[index]!.start, end: lines[next - 1]!.end };
}

const holds = (holder: Line, { text, indent }: Line): boolean => indent > holder.indent || text[indent] === "-";

/** A line, and the deeper lines or the items of a list below it. */
const blockAt = (lines: readonly Line[], index: number): Span =>
  spanUntil(lines, index, (at) => !holds(lines[index]!, lines[at]!));

/** The heading of a section of passwords in any syntax, even without its punctuation or after the end of another line. */
const NAMES_PASSWORDS = /(?:^|[[\]{}"'.]) ?(?:passwords|credentials)["']?(?:[ \t]*[:={\]]|$)/i;

/** The section of passwords that a broken line opens, or that it stands in or just above. */
function passwordsAround(lines: readonly Line[], broken: number, type: ScanType): Span[] {
  const heading = lines.findLastIndex(({ text }, at) => at <= broken + 1 && NAMES_PASSWORDS.test(text.trim()));
  if (heading < 0) return [];
  function isInside(line: Line | undefined): boolean {
    if (!line) return false;
    return type === "toml" ? line.text[line.indent] !== "[" : holds(lines[heading]!, line);
  }
  // A new line may have come between the heading and its entries, or between two of those.
  const isStray = (at: number): boolean => (at === broken || at === heading + 1) && isInside(lines[at + 1]);
  const section = spanUntil(lines, heading, (at) => !isInside(lines[at]) && !isStray(at));
  return lines[broken]!.start <= section.end ? [section] : [];
}

const withBlankLines = (source: string, lines: readonly Line[]): string =>
  hidden(source, lines).replace(/^\*+$/gm, (line) => " ".repeat(line.length));

/** A value that was closed on a later line than its first may have taken in the entries or items between. */
const TAKES_IN_ENTRY = /[\r\n][ \t]*(?:- |["']?[\w.-]+["']?[ \t]*[:=])/;

/** Makes a test for the values that may be secrets, though their keys in the repaired file do not say so. */
export function lostSecretTest(repairs: readonly Repair[], source: string, type: ScanType): (value: Value) => boolean {
  const lines = linesOf(source);
  if (lines.length === 0) return () => false;
  const starts = lines.map(({ start }) => start);
  const broken = repairs.map(({ start }) => Math.max(0, lastAtMost(starts, start)));
  const guessed = broken.filter((_, at) => repairs[at]!.kind === "structure");
  const blocks = guessed.map((index) => blockAt(lines, index));
  const passwords = broken.flatMap((index) => passwordsAround(lines, index, type));
  // A broken line may be the key of a secret, or may stand between such a key and its values.
  const brokenLines = guessed.map((index) => lines[index]!);
  const views = guessed.length > 0 ? [source, withBlankLines(source, brokenLines)].map(hideLikelySecrets) : [];
  return (value) => {
    const touchesValue = (span: Span): boolean => touches(span, value);
    if (passwords.some(touchesValue)) return true;
    if (repairs.some(touchesValue) && TAKES_IN_ENTRY.test(source.slice(value.start, value.end))) return true;
    return blocks.some(touchesValue) && !mayBeSecretKey(value.key) && views.some((view) => view[value.start] === "*");
  };
}
