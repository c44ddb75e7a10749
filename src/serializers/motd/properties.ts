// The lines and escapes of a file that java.util.Properties reads.
//
//   line  = blank (comment | key blank ["=" | ":"] blank value)
//   blank = (space | continuation)*
//
// A continuation is a backslash, a line break and the spaces after it. It may stand anywhere but in a comment.
import type { Span } from "../../model/source.js";

const CONTINUATION = String.raw`\\(?:\r\n?|\n)[ \t\f]*`;
const BLANK = String.raw`(?:[ \t\f]+|${CONTINUATION})*`;
const COMMENT = String.raw`[#!][^\r\n]*`;
const KEY = String.raw`(?:[^\\\r\n=: \t\f]+|${CONTINUATION}|\\[^]?)*`;
const VALUE = String.raw`(?:[^\\\r\n]+|${CONTINUATION}|\\[^]?)*`;

/** The groups are the indent, key, separator, gap and value. Any line matches, so this never backtracks. */
const LINE = new RegExp(String.raw`(${BLANK})(?:${COMMENT}|(${KEY})(${BLANK}[=:]?)(${BLANK})(${VALUE}))[\r\n]*`, "gy");

/** The groups are the digits of a UTF-16 unit, and a single character. */
const ESCAPE = new RegExp(String.raw`\\u((?:(?:${CONTINUATION})*[\da-fA-F]){4})|${CONTINUATION}|\\([^]?)`, "g");
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t", f: "\f" };

function unescapeOne(digits: string | undefined, character = ""): string {
  if (digits === undefined) return CONTROLS[character] ?? character;
  return String.fromCharCode(parseInt(digits.replace(/[\\\s]/g, ""), 16));
}

export const unescaped = (written: string): string =>
  written.replace(ESCAPE, (_, digits?: string, character?: string) => unescapeOne(digits, character));

/** Where a property is written. The span of its key takes in the separator. */
export interface Property {
  readonly key: Span;
  readonly value: Span;
}

/** Each property with that name, in order. */
export function* propertiesNamed(name: string, input: string): Generator<Property> {
  for (const match of input.matchAll(LINE)) {
    const [, indent = "", key, separator = "", gap = "", value = ""] = match;
    if (key === undefined || unescaped(key) !== name) continue;
    const keyStart = match.index + indent.length;
    const keyEnd = keyStart + key.length + separator.length;
    const valueStart = keyEnd + gap.length;
    yield { key: { start: keyStart, end: keyEnd }, value: { start: valueStart, end: valueStart + value.length } };
  }
}

/** For each offset in the unescaped value, and for its end, the offset in the input. */
export function placesIn(input: string, { start, end }: Span): number[] {
  const places: number[] = [];
  let at = start;
  for (const { 0: escape, 1: digits, 2: character, index } of input.slice(start, end).matchAll(ESCAPE)) {
    while (at < start + index) places.push(at++);
    if (unescapeOne(digits, character) !== "") places.push(at);
    at += escape.length;
  }
  while (at <= end) places.push(at++);
  return places;
}
