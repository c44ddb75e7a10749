import {
  after,
  ahead,
  before,
  byFirstCharacter,
  either,
  located,
  repeat,
  sequence,
  skipMany,
  symbol,
  token,
} from "./combinators/primitives.js";
import type { Parser } from "./combinators/run.js";
import { bareTag, textNode, type ArgumentNode, type TagNode, type TagSyntax } from "./tags.js";

export const unescapeText = (raw: string): string => raw.replaceAll("\\<", "<");

const text = located(/(?:[^<\\]+|\\<?)+/, textNode);
const loneBracket = located(/</, textNode);

const UNQUOTED = /(?!')(?:[^<>:\\]+|\\<?)*/;
const name = token("tag", /(?:[^<>:\\]+|\\<?)*/);
const unquoted = token("string", UNQUOTED, (raw, start, end) => ({ value: unescapeText(raw), start, end }));
const quoted = token("string", /'[^]*?'(?=[:>])/, (raw, start, end) => ({ value: raw.slice(1, -1), start, end }));
const argument = after<ArgumentNode>(symbol(":"), either(quoted, unquoted));

// A tag that never ends is text and its inside is read again, so its end is found first, in steps that are remembered.
const quotedExtent = sequence([symbol(":'"), skipMany(token("string", /[^']+|'(?![:>])/)), symbol("'")], textNode);
const argumentExtent = either(quotedExtent, token("string", /:(?!')/), token("string", /[^<>:\\]+|\\<?/));
const tagEnds = ahead(sequence([symbol("<"), skipMany(argumentExtent), symbol(">")], textNode));

const anyTag = sequence(
  [after(tagEnds, token("tag", /<\/?/)), name, before(repeat(argument), symbol(">"))],
  ([opener, name, args], start, end): TagNode => ({
    kind: opener === "</" ? "close" : "open",
    name,
    args,
    start,
    end,
  }),
);
const tagWithoutArguments = located(/<[^<>:\\]*>/, bareTag);

export const tag = either(tagWithoutArguments, anyTag);

export const message: Parser<TagSyntax[]> = repeat(
  byFirstCharacter<TagSyntax>({ "<": either(tag, loneBracket) }, text),
);
