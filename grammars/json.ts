// JSON with positions and exact 64-bit integers, neither of which JSON.parse gives.
//
//   value    = string | number | "true" | "false" | "null" | list | compound
//   list     = "[" [value ("," value)*] "]"
//   compound = "{" [entry ("," entry)*] "}"
//   entry    = string ":" value
import P from "parsimmon";
import { expect, refuse } from "./combinators/commit.js";
import { alt, altByCharacter, andThen, many, sepBy, seq, skip } from "./combinators/fast.js";
import { nestedIn } from "./combinators/nesting.js";
import type { Parser } from "./combinators/run.js";
import { construct } from "./combinators/spans.js";
import { symbol, token } from "./combinators/tokens.js";
import { compoundNode, CONTROL_ESCAPES, listNode, stringNode, type DataEntry, type DataNode } from "./data.js";

/** Resolves the escapes of a quoted string. `unknown` decides on a pair that JSON does not have. */
export function unescapeJson(quoted: string, unknown: (pair: string, offset: number) => string): string {
  const body = quoted.slice(1, -1);
  if (!body.includes("\\")) return body;
  return body.replace(
    /\\(?:u([0-9a-fA-F]{4})|([^]))/g,
    (pair, unit: string | undefined, letter: string, at: number) => {
      if (unit) return String.fromCharCode(parseInt(unit, 16));
      return '"\\/'.includes(letter) ? letter : (CONTROL_ESCAPES[letter] ?? unknown(pair, at + 1));
    },
  );
}

function numberNode(text: string, start: number, end: number): DataNode {
  const value = Number(text);
  if (!Number.isFinite(value)) refuse("this number is too large", start, end);
  if (/[.eE]/.test(text) || Math.abs(value) > 2 ** 63) return { type: "double", value, start, end };
  if (value === (value | 0)) return { type: "int", value: value | 0, start, end };
  const long = BigInt(text);
  return BigInt.asIntN(64, long) === long
    ? { type: "long", value: long, start, end }
    : { type: "double", value, start, end };
}

/** `relaxed` is Allay's JSON: no null, but `.5`, leading zeros, raw line breaks and an object's trailing comma. */
function grammar(relaxed: boolean, takesLineBreaks = relaxed): { value: Parser<DataNode>; lexeme: Parser<unknown> } {
  const unquote = (text: string, start: number): string =>
    unescapeJson(text, (pair, at) => refuse(`${pair} is not a JSON escape`, start + at, start + at + 2));
  const STRING = takesLineBreaks ? /"[^"\\]*(?:\\[^][^"\\]*)*"/ : /"[^"\\\0-\x1f]*(?:\\[^][^"\\\0-\x1f]*)*"/;
  const NUMBER = relaxed ? /-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?/ : /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/;

  const badString = token("string", /"/, (_, start, end) =>
    refuse("this string is not closed, or holds a raw line break or control character", start, end),
  );
  const string = token("string", STRING, (text, start, end) => stringNode(unquote(text, start), start, end));
  const number = token("number", NUMBER, numberNode);
  const word = token("number", /(?:true|false|null)\b/, (text, start, end): DataNode => {
    if (text !== "null") return { type: "boolean", value: text === "true", start, end };
    return relaxed ? refuse("null is not allowed here", start, end) : { type: "null", value: null, start, end };
  });

  const comma = token("punctuation", /[ \t\r\n]*,[ \t\r\n]*/);
  const colon = expect(token("punctuation", /[ \t\r\n]*:[ \t\r\n]*/), '":"');
  const value: Parser<DataNode> = P.lazy(() =>
    altByCharacter({ '"': alt(string, badString), "[": list, "{": compound, tfn: word }, number),
  );
  const bracketed = <T>(opener: string, inside: Parser<T[]>, closer: string, expected: string): Parser<T[]> =>
    nestedIn(andThen(symbol(opener), blank), inside, andThen(blank, expect(symbol(closer), expected)));

  const elements = sepBy(value, comma, "a value");
  const list = construct("list", bracketed("[", elements, "]", '"," or "]"'), listNode);

  const key = skip(token("key", STRING, unquote), colon);
  const entry: Parser<DataEntry> = construct("entry", seq(key, expect(value, "a value")));
  const entries = sepBy(entry, comma, relaxed ? undefined : "a key in double quotes");
  const compound = construct(
    "compound",
    bracketed("{", entries, "}", 'a key in double quotes, "," or "}"'),
    compoundNode,
  );

  return { value, lexeme: alt(string, number, word, token("punctuation", /[\s,:[\]{}]+/)) };
}

const blank = token("text", /[ \t\r\n]*/);
const standard = grammar(false);

export const relaxedJsonValue = grammar(true).value;
const documentOf = (value: Parser<DataNode>): Parser<DataNode> =>
  andThen(blank, skip(expect(value, "a JSON value"), blank));

export const jsonDocument = documentOf(standard.value);
/** The game long took raw line breaks in the strings of a pack's files, and authors lay out SNBT with them. */
export const jsonFileDocument = P.lazy(() => documentOf(grammar(false, true).value));
/** Any tokens in any order, for highlighting what follows an error. */
export const jsonLexemes = many(standard.lexeme);
