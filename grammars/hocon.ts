// Enough of HOCON to find its strings and their keys.
import {
  after,
  before,
  byFirstCharacter,
  either,
  expect,
  lazy,
  nestedIn,
  optional,
  refuse,
  repeat,
  sequence,
  symbol,
  token,
} from "./combinators/primitives.js";
import type { Parser, Span } from "./combinators/run.js";

/** A value is one or more parts side by side, which HOCON joins. */
export type HoconPart = Span &
  (
    | { readonly kind: "quoted" | "tripleQuoted" | "unquoted" | "substitution"; readonly raw: string }
    | { readonly kind: "object"; readonly fields: readonly HoconField[] }
    | { readonly kind: "array"; readonly elements: readonly (readonly HoconPart[])[] }
  );

export interface HoconField {
  /** As written, with any quotes. */
  readonly key: string;
  readonly value: readonly HoconPart[];
}

const spaces = token("text", /[^\S\n]*/);
const gap = token("text", /(?:[\s,]+|(?:#|\/\/).*)*/);

const leaf = (kind: "quoted" | "tripleQuoted" | "unquoted" | "substitution", pattern: RegExp): Parser<HoconPart> =>
  token("string", pattern, (raw, start, end) => ({ kind, raw, start, end }));

const QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/;
const WORD = /(?:[^\s$"{}[\]:=,+#`^?!@*&\\/]|\/(?!\/))+/;
const unclosed = token("string", /"/, (_, start, end) => refuse("this string is not closed", start, end));

const part: Parser<HoconPart> = lazy(() =>
  byFirstCharacter(
    {
      '"': either(leaf("tripleQuoted", /"""[^]*?"{3,}/), leaf("quoted", QUOTED), unclosed),
      $: leaf("substitution", /\$\{[^}\n]*\}/),
      "{": object,
      "[": array,
    },
    leaf("unquoted", new RegExp(`${WORD.source}(?:(?:[^\\S\\n]+|(?<=\\d[eE])\\+)${WORD.source})*`)),
  ),
);
const spacedPart = before(part, spaces);
const value = sequence([spacedPart, repeat(spacedPart)], ([first, rest]) => [first, ...rest]);

const include = token("key", /include\s+(?=["a-z])(?:[a-z]+\(\s*)*"[^"\n]*"[ \t)]*/, (): HoconField => ({
  key: "",
  value: [],
}));
const key = token("key", new RegExp(`(?:${QUOTED.source}|${WORD.source}|[^\\S\\n]+)+`));
const separator = expect(token("punctuation", /\s*(?:[=:]|\+=|(?=\{))\s*/), '"=", ":" or "{"');
const field = sequence([before(key, separator), expect(value, "a value")], ([name, value]): HoconField => ({
  key: name.trim(),
  value,
}));

const each = <T>(item: Parser<T>): Parser<T[]> => after(gap, repeat(before(item, gap)));
const fields = each(either(include, field));

const object = sequence(
  [nestedIn(symbol("{"), fields, expect(symbol("}"), 'a key or "}"'))],
  ([fields], start, end): HoconPart => ({ kind: "object", fields, start, end }),
);

const array = sequence(
  [nestedIn(symbol("["), each(value), expect(symbol("]"), 'a value or "]"'))],
  ([elements], start, end): HoconPart => ({ kind: "array", elements, start, end }),
);

/** The braces around the root may be left out. */
export const hoconDocument = sequence(
  [after(gap, optional(either(object, array))), fields],
  ([root, fields], start, end): HoconPart[] => [...(root ? [root] : []), { kind: "object", fields, start, end }],
);
