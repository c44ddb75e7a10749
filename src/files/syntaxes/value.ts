// A string in a file, and how to change it while changing as little of its spelling as can be.
import { diffChars } from "diff";
import type { Span } from "../../model/source.js";
import type { Edit } from "../edits.js";

export interface Spelling {
  /** Sticky: what stands for one character. */
  readonly escape?: RegExp;
  /** Sticky: what stands for nothing, such as a continued line. */
  readonly gap?: RegExp;
  /** Text as it is written in this spelling, or undefined if it cannot be. */
  encode(text: string): string | undefined;
}

/** Its span is the inside of any quotes. */
export interface Value extends Span {
  readonly key: string;
  readonly text: string;
  readonly spelling: Spelling;
  /** Whether the spelling can hold `text` as a whole. Left out, it can if `encode` can. */
  readonly holds?: (text: string) => boolean;
  /** The value written anew, in quoting that holds anything. */
  readonly requote?: (value: Value, text: string) => Edit;
  /** Why the value must stay as it is. */
  readonly frozen?: string;
  /** The start of what its author meant as text, which the file's syntax takes for a name. */
  readonly anchor?: Span;
}

export const childKey = (parent: string, step: string | number): string =>
  typeof step === "number" ? `${parent}[${step}]` : parent === "" ? step : `${parent}.${step}`;

function lengthAt(pattern: RegExp | undefined, source: string, at: number): number {
  if (!pattern) return 0;
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex - at : 0;
}

const isBlank = (character: string | undefined): boolean => character !== undefined && " \t\r\n".includes(character);

/** Where each unit of a value's text starts and ends in the file. Folded and indented white space is stepped over. */
function align({ text, start, end, spelling }: Value, source: string): { starts: number[]; ends: number[] } {
  const [starts, ends]: [number[], number[]] = [[], []];
  for (let at = start; starts.length < text.length;) {
    const wanted = text[starts.length]!;
    const gap = lengthAt(spelling.gap, source, at);
    const escape = gap === 0 ? lengthAt(spelling.escape, source, at) : 0;
    const folds = wanted === " " && source[at] === "\n";
    if (at < end && (gap > 0 || (source[at] !== wanted && isBlank(source[at]) && !folds))) {
      at += gap || 1;
      continue;
    }
    const units = source[at + 1] === "U" && escape > 0 && text.codePointAt(starts.length)! > 0xffff ? 2 : 1;
    const next = Math.min(end, at + (escape || 1));
    for (let i = 0; i < units; i++) {
      starts.push(at);
      ends.push(next);
    }
    at = next;
  }
  return { starts, ends };
}

/** From spans of a value's text to spans of the file. */
export function locator(value: Value, source: string): (span?: Span) => Span {
  let places: ReturnType<typeof align> | undefined;
  return (span = { start: 0, end: value.text.length }) => {
    const { starts, ends } = (places ??= align(value, source));
    const start = starts[span.start] ?? ends.at(-1) ?? value.start;
    return { start, end: Math.max(start, ends[span.end - 1] ?? start) };
  };
}

/** Past this many changed characters, finding them costs more than keeping the old escapes is worth. */
const MOST_CHANGES = 1000;

/** The edits that make a value `text` in its own spelling, keeping its escapes and line breaks where they are. */
export function splice(value: Value, text: string, source: string): Edit[] | undefined {
  if (value.holds?.(text) === false) return undefined;
  const { start, end, spelling } = value;
  const raw = source.slice(start, end);
  // Where the value is spelled as we would spell it, there is nothing to keep.
  if (raw === value.text || raw === spelling.encode(value.text)) {
    const encoded = spelling.encode(text);
    return encoded === undefined ? undefined : [{ start, end, text: encoded }];
  }
  const changes = diffChars(value.text, text, { maxEditLength: MOST_CHANGES });
  const locate = locator(value, source);
  const edits: (Span & { text: string | undefined })[] = changes
    ? []
    : [{ ...locate(), text: value.spelling.encode(text) }];
  let at = 0;
  for (const { added, removed, value: piece } of changes ?? []) {
    if (removed) edits.push({ ...locate({ start: at, end: at + piece.length }), text: "" });
    if (added) {
      // White space may be folded, so new text clings to the neighbour that is not.
      const place =
        at > 0 && !isBlank(value.text[at - 1])
          ? locate({ start: at - 1, end: at }).end
          : locate({ start: at, end: at }).start;
      edits.push({ start: place, end: place, text: value.spelling.encode(piece) });
    } else at += piece.length;
  }
  return edits.every((edit): edit is Edit => edit.text !== undefined) ? edits : undefined;
}
