// A string in a file, and where each of its characters is written.
import type { Span } from "../../model/source.js";
import type { Edit } from "../edits.js";

export interface Spelling {
  /** A sticky pattern for an escape, which stands for one character. */
  readonly escape?: RegExp;
  /** A sticky pattern for what stands for no character, such as a continued line. */
  readonly gap?: RegExp;
  /** Text as it is written in this spelling, or undefined if it cannot be. */
  encode(text: string): string | undefined;
}

/** Where a value stands in its file's structure. */
export interface Location {
  /** The whole path, such as `shop.lore[0]`. */
  readonly key: string;
  /** The value's own key as it is written, with any quotes. A list's item and a line of text have none. */
  readonly keySpan?: Span;
}

/** Its span is the inside of any quotes. */
export interface Value extends Span, Location {
  readonly text: string;
  readonly spelling: Spelling;
  /** Whether the spelling can hold `text` as a whole. Left out, it can if `encode` can. */
  readonly holds?: (text: string) => boolean;
  /** The value written anew, in quoting that holds anything. */
  readonly requote?: (value: Value, text: string) => Edit;
  /** Why the value must stay as it is. */
  readonly frozen?: string;
  /** A YAML anchor that nothing refers to. In `a: &cHello`, the author meant it as the start of the text. */
  readonly anchor?: Span;
}

export function childKey(parent: string, step: string | number): string {
  if (typeof step === "number") return `${parent}[${step}]`;
  return parent === "" ? step : `${parent}.${step}`;
}

function lengthAt(pattern: RegExp | undefined, source: string, at: number): number {
  if (!pattern) return 0;
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex - at : 0;
}

export const isBlank = (character: string | undefined): boolean =>
  character !== undefined && " \t\r\n".includes(character);

/** Whether a character of the file is only white space around the text, where the text has `wanted` next. */
function isLayout(written: string | undefined, wanted: string): boolean {
  const isFoldedLineBreak = written === "\n" && wanted === " ";
  return written !== wanted && isBlank(written) && !isFoldedLineBreak;
}

/** Where each unit of a value's text starts and ends in the file. Folded and indented white space is stepped over. */
function align({ text, start, end, spelling }: Value, source: string): { starts: number[]; ends: number[] } {
  const starts: number[] = [];
  const ends: number[] = [];
  for (let at = start; starts.length < text.length;) {
    const wanted = text[starts.length]!;
    const gap = lengthAt(spelling.gap, source, at);
    const escape = gap === 0 ? lengthAt(spelling.escape, source, at) : 0;
    if (at < end && (gap > 0 || isLayout(source[at], wanted))) {
      at += gap || 1;
      continue;
    }
    const escapesPair = escape > 0 && source[at + 1] === "U" && text.codePointAt(starts.length)! > 0xffff;
    const units = escapesPair ? 2 : 1;
    const next = Math.min(end, at + (escape || 1));
    for (let i = 0; i < units; i++) {
      starts.push(at);
      ends.push(next);
    }
    at = next;
  }
  return { starts, ends };
}

/** Makes a function from spans of a value's text to spans of the file. */
export function locator(value: Value, source: string): (span?: Span) => Span {
  const { length } = value.text;
  let isWrittenAsItIs: boolean | undefined;
  let places: ReturnType<typeof align> | undefined;
  return (span = { start: 0, end: length }) => {
    isWrittenAsItIs ??= source.slice(value.start, value.end) === value.text;
    if (isWrittenAsItIs && span.start <= span.end && span.end <= length)
      return { start: value.start + span.start, end: value.start + span.end };
    const { starts, ends } = (places ??= align(value, source));
    const start = starts[span.start] ?? ends.at(-1) ?? value.start;
    return { start, end: Math.max(start, ends[span.end - 1] ?? start) };
  };
}
