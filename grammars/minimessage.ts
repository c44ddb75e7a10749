// MiniMessage first finds where a tag ends, and only then cuts it into parts, by slightly different quoting rules.
//
//   message = (tag | text)*
//   tag     = "<" ["/"] part (":" part)* ["/"] ">"
//   part    = (character | "://" | quoted)*
//   quoted  = quote (character | "\" quote | "\\")* quote
//   text    = (character | "\<" | "\\")+, or a "<" that begins no tag
import { skipMany } from "./combinators/extents.js";
import { alt, altByCharacter, atMost, fallback, many, sepBy, seq } from "./combinators/fast.js";
import { reparse } from "./combinators/reparse.js";
import type { Parser } from "./combinators/run.js";
import { mapSpan } from "./combinators/spans.js";
import { match, symbol, token } from "./combinators/tokens.js";
import { bareTag, textNode, type ArgumentNode, type TagNode, type TagSyntax } from "./tags.js";

export const unescapeText = (raw: string): string => raw.replace(/\\([<\\])/g, "$1");

// Finding tags

const text = match(/(?:[^<\\]+|\\[<\\]?)+/, textNode);

function quoted(quote: string): Parser<unknown> {
  const stretch = token("string", new RegExp(`[^${quote}\\\\]+|\\\\[${quote}\\\\]?`));
  return seq(symbol(quote), skipMany(stretch), symbol(quote));
}

/** A quote that no other follows is an ordinary character. */
const lastQuote = token("text", /'(?![^']*')|"(?![^"]*")/);
const inside = skipMany(
  altByCharacter<unknown>(
    { "'": alt(quoted("'"), lastQuote), '"': alt(quoted('"'), lastQuote) },
    token("text", /[^<>'"\\]+|\\(?!<)/),
  ),
);
const candidate = seq(symbol("<"), inside);

/** A candidate stops at another `<`, at `\<`, or at a quote that never closes and takes the rest with it. */
const abandoned = mapSpan(seq(candidate, token("text", /(?=<)|\\<|['"][^]*/)), textNode);
/** When the input ends inside a candidate, only its `<` is text, and the rest is read again. */
const loneBracket = match(/<>?/, textNode);

// Name and arguments

function argument(raw: string, start: number, end: number): ArgumentNode {
  const quote = raw[0];
  if (quote !== "'" && quote !== '"') return { value: raw, start, end };
  const body = raw.slice(1, raw.endsWith("'") || raw.endsWith('"') ? -1 : undefined);
  const value = body.includes("\\") ? body.replace(quote === "'" ? /\\(['\\])/g : /\\(["\\])/g, "$1") : body;
  return { value, start, end };
}

const PART = /(?:[^:'"]+|:(?=\/\/)|'(?:[^'\\]+|\\['\\]?)*'?|"(?:[^"\\]+|\\["\\]?)*"?)*/;
const parts = seq(
  token("tag", /<\/?/),
  token("tag", PART),
  fallback(symbol(":"), undefined),
  sepBy(token("string", PART, argument), symbol(":")),
);

/** Takes the slash of `/>` off the last part. The parts are cut with the slash still on, since it may complete a `://`. */
function withSelfClosing(tag: TagNode, source: string): TagNode {
  if (tag.kind === "close" || source[tag.end - 2] !== "/") return tag;
  const last = tag.args.at(-1);
  if (!last) return { ...tag, kind: "selfClosing", name: tag.name.slice(0, -1) };
  const shortened = argument(source.slice(last.start, last.end - 1), last.start, last.end - 1);
  return { ...tag, kind: "selfClosing", args: tag.args.with(-1, shortened) };
}

const tagExtent = seq(match(/(?!<>)/), candidate, symbol(">"));
const anyTag = mapSpan(reparse(tagExtent, parts, ">".length), ([opener, name, colon, args], start, end, input) => {
  const kind = opener === "</" ? "close" : "open";
  return withSelfClosing({ kind, name, args: colon ? args : [], start, end }, input);
});
const tagWithoutArguments = match(/<\/?[^<>:'"\\/]+>/, bareTag);

/** Most tags need no second reading: each argument is all in quotes or has none, and no quote is escaped. */
const plainArgument = match(
  /:(?:'[^'\\]*(?:\\[^'\\][^'\\]*)*'|"[^"\\]*(?:\\[^"\\][^"\\]*)*"|(?!\/\/)[^<>:'"\\]+(?<!\/))/,
  (input, start, end) => argument(input.slice(start + 1, end), start + 1, end),
);
const plainTag = mapSpan(
  seq(
    match(/<\w+/, (input, start, end) => input.slice(start + 1, end)),
    atMost(plainArgument, 8),
    symbol(">"),
  ),
  ([name, args], start, end): TagNode => ({ kind: "open", name, args, start, end }),
);

const TAG_FORMS = [tagWithoutArguments, plainTag, anyTag];

export const tag: Parser<TagNode> = alt(...TAG_FORMS);

/** It matches wherever input is left. */
export const piece = altByCharacter<TagSyntax>({ "<": alt(...TAG_FORMS, abandoned, loneBracket) }, text);

export const message: Parser<TagSyntax[]> = many(piece);
