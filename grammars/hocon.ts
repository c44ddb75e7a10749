// Enough of HOCON to find its strings and their keys.
//
//   document = [object | array] field*
//   field    = include | key ("=" | ":" | "+=") value | key object
//   value    = part+, on one line
//   part     = quoted | tripleQuoted | unquoted | "${" path "}" | object | array
//   object   = "{" field* "}"
//   array    = "[" value* "]"
//
// White space, commas and comments may stand around each field and each value of an array.
import P from "parsimmon";
import { expect, refuse } from "./combinators/commit.js";
import { nestedIn } from "./combinators/nesting.js";
import type { Parser, Span } from "./combinators/run.js";
import { mapSpan } from "./combinators/spans.js";
import { symbol, token } from "./combinators/tokens.js";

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
const UNQUOTED = new RegExp(`${WORD.source}(?:(?:[^\\S\\n]+|(?<=\\d[eE])\\+)${WORD.source})*`);
const unclosedString = token("string", /"/, (_, start, end) => refuse("this string is not closed", start, end));

const part: Parser<HoconPart> = P.lazy(() =>
  P.alt(
    leaf("tripleQuoted", /"""[^]*?"{3,}/),
    leaf("quoted", QUOTED),
    leaf("unquoted", UNQUOTED),
    leaf("substitution", /\$\{[^}\n]*\}/),
    object,
    array,
    unclosedString,
  ),
);
const value = part.skip(spaces).times(1, Infinity);

const include = token("key", /include\s+(?=["a-z])(?:[a-z]+\(\s*)*"[^"\n]*"[ \t)]*/, (): HoconField => ({
  key: "",
  value: [],
}));
const key = token("key", new RegExp(`(?:${QUOTED.source}|${WORD.source}|[^\\S\\n]+)+`), (text) => text.trim());
const separator = expect(token("punctuation", /\s*(?:[=:]|\+=|(?=\{))\s*/), '"=", ":" or "{"');
const field = P.seqObj<HoconField>(["key", key], separator, ["value", expect(value, "a value")]);

const fields = P.alt(include, field).skip(gap).many();

const object = mapSpan(
  nestedIn(symbol("{").skip(gap), fields, expect(symbol("}"), 'a key or "}"')),
  (fields, start, end): HoconPart => ({ kind: "object", fields, start, end }),
);

const array = mapSpan(
  nestedIn(symbol("[").skip(gap), value.skip(gap).many(), expect(symbol("]"), 'a value or "]"')),
  (elements, start, end): HoconPart => ({ kind: "array", elements, start, end }),
);

/** The braces around the root may be left out, so there is always an object of the fields outside any. */
export const hoconDocument = mapSpan(
  P.seq(object.or(array).atMost(1).trim(gap), fields),
  ([root, fields], start, end): HoconPart[] => [...root, { kind: "object", fields, start, end }],
);
