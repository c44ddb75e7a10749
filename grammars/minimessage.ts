// MiniMessage first finds where a tag ends, and only then cuts it into parts, by slightly different quoting rules.
import {
  byFirstCharacter,
  either,
  located,
  optional,
  repeat,
  separated,
  sequence,
  skipMany,
  symbol,
  token,
  reparse,
} from "./combinators/primitives.js";
import type { Parser } from "./combinators/run.js";
import { bareTag, textNode, type ArgumentNode, type TagNode, type TagSyntax } from "./tags.js";

export const unescapeText = (raw: string): string => raw.replace(/\\([<\\])/g, "$1");

// Finding tags

const text = located(/(?:[^<\\]+|\\[<\\]?)+/, textNode);

const quoted = (quote: string): Parser<unknown> =>
  sequence(
    [symbol(quote), skipMany(token("string", new RegExp(`[^${quote}\\\\]+|\\\\[${quote}\\\\]?`))), symbol(quote)],
    textNode,
  );
const lastQuote = token("text", /'(?![^']*')|"(?![^"]*")/);
const inside = skipMany(
  byFirstCharacter<unknown>(
    { "'": either(quoted("'"), lastQuote), '"': either(quoted('"'), lastQuote) },
    token("text", /[^<>'"\\]+|\\(?!<)/),
  ),
);
const candidate = sequence([symbol("<"), inside], textNode);

/** A candidate stops at another `<`, at `\<`, or at a quote that never closes and takes the rest with it. */
const abandoned = sequence([candidate, token("text", /(?=<)|\\<|['"][^]*/)], textNode);
/** When the input ends inside a candidate, only its `<` is text, and the rest is read again. */
const loneBracket = located(/<>?/, textNode);

// Name and arguments

function argument(raw: string, start: number, end: number): ArgumentNode {
  const quote = raw[0];
  if (quote !== "'" && quote !== '"') return { value: raw, start, end };
  const body = raw.slice(1, raw.endsWith("'") || raw.endsWith('"') ? -1 : undefined);
  const value = body.includes("\\") ? body.replace(quote === "'" ? /\\(['\\])/g : /\\(["\\])/g, "$1") : body;
  return { value, start, end };
}

const PART = /(?:[^:'"]+|:(?=\/\/)|'(?:[^'\\]+|\\['\\]?)*'?|"(?:[^"\\]+|\\["\\]?)*"?)*/;
const parts = sequence(
  [
    token("tag", /<\/?/),
    token("tag", PART),
    optional(symbol(":")),
    separated(token("string", PART, argument), symbol(":")),
  ],
  ([opener, name, colon, args], start, end): TagNode => ({
    kind: opener === "</" ? "close" : "open",
    name,
    args: colon ? args : [],
    start,
    end: end + 1,
  }),
);

/** Takes the slash of `/>` off the last part. It was cut with it, because it counts towards `://`. */
function selfClosing(tag: TagNode, source: string): TagNode {
  if (tag.kind === "close" || source[tag.end - 2] !== "/") return tag;
  const last = tag.args.at(-1);
  if (!last) return { ...tag, kind: "selfClosing", name: tag.name.slice(0, -1) };
  const shortened = argument(source.slice(last.start, last.end - 1), last.start, last.end - 1);
  return { ...tag, kind: "selfClosing", args: tag.args.with(-1, shortened) };
}

const tagExtent = sequence([token("tag", /(?!<>)/), candidate, symbol(">")], textNode);
const anyTag = reparse(tagExtent, 1, parts, selfClosing);
const tagWithoutArguments = located(/<\/?[^<>:'"\\/]+>/, bareTag);

/** Most tags need no second reading: each argument is all in quotes or has none, and no quote is escaped. */
const plainArgument = located(
  /:(?:'[^'\\]*(?:\\[^'\\][^'\\]*)*'|"[^"\\]*(?:\\[^"\\][^"\\]*)*"|(?!\/\/)[^<>:'"\\]+(?<!\/))/,
  (input, start, end) => argument(input.slice(start + 1, end), start + 1, end),
);
const plainTag = sequence(
  [located(/<\w+/, (input, start, end) => input.slice(start + 1, end)), repeat(plainArgument, 8), symbol(">")],
  ([name, args], start, end): TagNode => ({ kind: "open", name, args, start, end }),
);

const TAG_FORMS = [tagWithoutArguments, plainTag, anyTag];

export const tag: Parser<TagNode> = either(...TAG_FORMS);

/** It matches wherever input is left. */
export const piece = byFirstCharacter<TagSyntax>({ "<": either(...TAG_FORMS, abandoned, loneBracket) }, text);

export const message: Parser<TagSyntax[]> = repeat(piece);
