// The SNBT of 1.21.5, with the looser spellings of earlier releases on request.
//
//   value    = quoted | array | list | compound | call | word
//   array    = "[" ("B" | "I" | "L") ";" [number ("," number)* [","]] "]"
//   list     = "[" [value ("," value)* [","]] "]"
//   compound = "{" [entry ("," entry)* [","]] "}"
//   entry    = (word | quoted) ":" value
//   call     = ("bool" | "uuid") "(" value [","] ")"
import P from "parsimmon";
import { expect, refuse } from "./combinators/commit.js";
import { alt, altByCharacter, andThen, fallback, many, sepBy, seq, skip } from "./combinators/fast.js";
import { nested, nestedIn } from "./combinators/nesting.js";
import { grammarOptions, type Parser, type Span } from "./combinators/run.js";
import { construct, mapSpan } from "./combinators/spans.js";
import { symbol, token } from "./combinators/tokens.js";
import { compoundNode, CONTROL_ESCAPES, listNode, QUOTED, stringNode, type DataEntry, type DataNode } from "./data.js";
import { snbtNumber, type IntegerSuffix } from "./snbt-number.js";

export interface SnbtGrammarOptions {
  /** Is called for each spelling that only releases before 1.21.5 accept. Without it they are refused. */
  readonly forgive?: (reason: string, span: Span) => void;
  /** Also accept what only releases before 1.12 do. */
  readonly ancient?: boolean;
  /** For `\N{…}`, which only the game reads: SNBT inside a dialect's markup has no such escape. */
  readonly characterNamed?: (name: string) => string | undefined;
}

export const ANY_RELEASE: SnbtGrammarOptions = { forgive: () => undefined, ancient: true };

/** Reports a spelling that only older releases accept, or refuses it. `isAncient` is for those before 1.12. */
function outdated(reason: string, start: number, end: number, isAncient = false): void {
  const { forgive, ancient } = grammarOptions<SnbtGrammarOptions>();
  if (!forgive || (isAncient && !ancient)) refuse(reason, start, end);
  forgive(reason, { start, end });
}

export function unescape(escape: string): string | undefined {
  const letter = escape[1]!;
  if ("\\'\"".includes(letter)) return letter;
  if (letter === "s") return " ";
  if (escape.length === 2) return CONTROL_ESCAPES[letter];
  if (letter === "N") return grammarOptions<SnbtGrammarOptions>().characterNamed?.(escape.slice(3, -1));
  const codePoint = parseInt(escape.slice(2), 16);
  return codePoint > 0x10ffff ? undefined : String.fromCodePoint(codePoint);
}

export const ESCAPE = /\\(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|N\{[\w -]{1,99}\}|[^])/;
const EVERY_ESCAPE = new RegExp(ESCAPE, "g");

export function refuseEscape(escape: string, start: number): never {
  refuse(`${escape} is no known escape; use \\u`, start, start + escape.length);
}

function unquote(text: string, start: number): string {
  const body = text.slice(1, -1);
  if (!body.includes("\\")) return body;
  return body.replace(EVERY_ESCAPE, (escape, at: number) => unescape(escape) ?? refuseEscape(escape, start + 1 + at));
}

function bareValue(word: string, start: number, end: number): DataNode {
  if (/^(?:true|false)$/i.test(word)) return { type: "boolean", value: word.length === 4, start, end };
  if (word.includes(":")) outdated(`"${word}" needs quotes`, start, end, true);
  else if (/^[\d.+-]/.test(word)) {
    const number = snbtNumber(word, start, end, "i");
    if (number) return number;
    outdated(`"${word}" is not a number, so it needs quotes`, start, end);
  }
  return stringNode(word, start, end);
}

function call(name: string, argument: DataNode, start: number, end: number): DataNode {
  const { type, value } = argument;
  if (name === "bool" && typeof value !== "string" && typeof value !== "object") {
    return { type: "boolean", value: Number(value) !== 0, start, end };
  }
  if (name === "uuid" && type === "string" && /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)) {
    const parts = value.replaceAll("-", "").match(/.{8}/g)!;
    return { type: "intArray", value: parts.map((part) => parseInt(part, 16) | 0), start, end };
  }
  return refuse('the only functions are bool(number) and uuid("…")', start, end);
}

const WORD = /[\w.+-]+/;
const blank = token("text", /\s*/);
const comma = token("punctuation", /\s*,\s*/);
const closer = (bracket: string): Parser<unknown> => andThen(blank, expect(symbol(bracket), `"," or "${bracket}"`));

export const snbtValue: Parser<DataNode> = P.lazy(() =>
  altByCharacter({ "\"'": string, "[": alt(array, list), "{": snbtCompound }, alt(functionCall, bare)),
);
const value = expect(snbtValue, "a value");

const string = expect(
  token("string", QUOTED, (text, start, end) => stringNode(unquote(text, start), start, end)),
  "a string with a closing quote",
);
const bare = token("number", /[\w.+-]+(?::[\w./-]+)?/, bareValue);
const functionCall = mapSpan(
  seq(token("key", /\w+\s*\(\s*/), nested(value), fallback(comma, ""), closer(")")),
  ([opener, argument], start, end) => call(opener.replace(/\W/g, ""), argument, start, end),
);

function arrayOf(
  letter: string,
  suffix: IntegerSuffix,
  type: "byteArray" | "intArray" | "longArray",
): Parser<DataNode> {
  const widths = ["byte", "short", "int", "long"].slice(0, "bsil".indexOf(suffix) + 1);
  const element = token("number", WORD, (word, start, end) => {
    const number = snbtNumber(word, start, end, suffix);
    if (!number || !widths.includes(number.type)) refuse(`"${word}" does not fit this array`, start, end);
    return suffix === "l" ? BigInt(number.value as number) : number.value;
  });
  const opener = token("punctuation", new RegExp(`\\[\\s*${letter}\\s*;\\s*`));
  return construct(
    "list",
    nestedIn(opener, sepBy(element, comma), closer("]")),
    (value, start, end) => ({ type, value, start, end }) as DataNode,
  );
}

const array = alt(arrayOf("B", "b", "byteArray"), arrayOf("I", "i", "intArray"), arrayOf("L", "l", "longArray"));

const listIndex = token("key", /\d+:/, (_, start, end) => outdated("list entries have no numbers", start, end, true));
const elements = sepBy(andThen(fallback(listIndex, undefined), snbtValue), comma);
const list = construct("list", nestedIn(andThen(symbol("["), blank), elements, closer("]")), listNode);

const quotedKey = token("key", QUOTED, (text, start, end) => unquote(text, start) || refuse("empty key", start, end));
const key = skip(alt(token("key", WORD), quotedKey), expect(token("punctuation", /\s*:\s*/), '":"'));
const entry: Parser<DataEntry> = construct("entry", seq(key, value));
const entries = nestedIn(andThen(symbol("{"), blank), sepBy(entry, comma), closer("}"));
export const snbtCompound = construct("compound", entries, compoundNode);

export const snbtDocument = andThen(blank, skip(value, blank));

/** Any tokens in any order, for highlighting what follows an error. */
export const snbtLexemes = (): Parser<unknown> =>
  many(alt(token("string", QUOTED), token("key", WORD), token("punctuation", /[\s,:;()[\]{}]+/)));
