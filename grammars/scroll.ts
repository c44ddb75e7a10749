// Scroll.
//
//   message  = (tag | text)*
//   tag      = "<" ["/"] name (":" argument)* ">"
//   argument = "'" character* "'" | (character | "\<")*
//
// A quoted argument ends at the first quote that ":" or ">" follows. A "<" that begins no tag is text.
import P from "parsimmon";
import { skipMany } from "./combinators/extents.js";
import type { Parser } from "./combinators/run.js";
import { withSpan } from "./combinators/spans.js";
import { match, symbol, token } from "./combinators/tokens.js";
import { bareTag, textNode, type ArgumentNode, type TagNode, type TagSyntax } from "./tags.js";

export const unescapeText = (raw: string): string => raw.replaceAll("\\<", "<");

// A tag that never ends is text and its inside is read again, so its end is found first, by loops that remember it.
const quotedExtent = P.seq(match(/:'/), skipMany(match(/[^']+|'(?![:>])/)), match(/'/));
const unquotedStretch = match(/:(?!')|[^<>:\\]+|\\<?/);
const tagExtent = P.seq(match(/</), skipMany(unquotedStretch.or(quotedExtent)), match(/>/));

const opener = token("tag", /<\/?/, (text) => (text === "</" ? "close" : "open"));
const name = token("tag", /(?:[^<>:\\]+|\\<?)*/);

const quoted = token("string", /'[^]*?'(?=[:>])/, (raw, start, end) => ({ value: raw.slice(1, -1), start, end }));
const unquoted = token("string", /(?!')(?:[^<>:\\]+|\\<?)*/, (raw, start, end) => {
  return { value: unescapeText(raw), start, end };
});
const argument: Parser<ArgumentNode> = symbol(":").then(quoted.or(unquoted));

const anyTag = P.seqObj<Pick<TagNode, "kind" | "name" | "args">>(
  P.lookahead(tagExtent),
  ["kind", opener],
  ["name", name],
  ["args", argument.many()],
  symbol(">"),
).thru(withSpan);
const tagWithoutArguments = match(/<[^<>:\\]*>/, bareTag);

export const tag = P.alt<TagNode>(tagWithoutArguments, anyTag);

const text = match(/(?:[^<\\]+|\\<?)+/, textNode);
const loneBracket = match(/</, textNode);

/** It matches wherever input is left. */
export const piece = P.alt<TagSyntax>(text, tag, loneBracket);

export const message = piece.many();
