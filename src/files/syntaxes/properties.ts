import { Pair, parseLines } from "dot-properties";
import { unicodeEscaper } from "./quoting.js";
import type { Spelling, Value } from "./value.js";

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t", "\f": "\\f" };

export function scanProperties(source: string): Value[] {
  // Java reads these files as Latin-1 or as UTF-8, depending on the caller. An escape is right for both.
  const escapeUnicode = unicodeEscaper(source, true);
  const encode = (text: string): string =>
    escapeUnicode(text.replace(/[\\\n\r\t\f]/g, (character) => ESCAPES[character]!));
  const spelling: Spelling = { escape: /\\(?:u[\da-fA-F]{4}|[^])/y, gap: /\\(?:\r\n?|\n)[ \t\f]*/y, encode };
  return parseLines(source, true).flatMap((line): Value[] => {
    if (!(line instanceof Pair) || !line.range) return [];
    const [keyStart, keyEnd, start, valueEnd] = line.range;
    const keySpan = { start: keyStart, end: keyEnd };
    const end = Math.min(valueEnd, source.length);
    const requote: Value["requote"] = (_, text) => ({ start, end, text: encode(text).replace(/^[ =:]/, "\\$&") });
    return [{ key: line.key, keySpan, text: line.value, start, end, spelling, requote }];
  });
}
