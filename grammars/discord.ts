// The Markdown of Discord's messages. Headings, quotes and lists are text here.
//
//   message   = (escape | span | code | link | mention | emoji | timestamp | text)*
//   span      = mark message mark, where the mark is "*", "**", "_", "__", "~~" or "||"
//   code      = "```" [language newline] character+ "```" | backticks character+ backticks
//   link      = "[" message "](" address [title] ")" | "<" address ">" | address
//   mention   = "<" ("@" | "@!" | "@&" | "#") id ">"
//   emoji     = "<" ["a"] ":" name ":" id ">"
//   timestamp = "<t:" seconds [":" style] ">"
import P from "parsimmon";
import { cachedLookahead, longer, skipMany, type Candidate } from "./combinators/extents.js";
import { withoutSpareRoom } from "./combinators/lists.js";
import { enclosed } from "./combinators/reparse.js";
import type { Parser, Span } from "./combinators/run.js";
import { construct, sourceOf } from "./combinators/spans.js";
import { match, symbol, token } from "./combinators/tokens.js";

/** Something that a Discord message refers to by its id. */
export interface DiscordMention {
  readonly type: "user" | "role" | "channel" | "emoji";
  /** Decimal digits. It is a string because it is too large for a number. */
  readonly id: string;
  /** The name of a custom emoji, without colons. A message has no name for the other types. */
  readonly name?: string;
}

/** Text without its escapes, literal code, a span between marks, a link, a custom emoji's name, or a timestamp's seconds. */
export type DiscordNode = Span &
  (
    | {
        readonly kind: "text" | "code" | "emoji" | "timestamp";
        readonly text: string;
        /** What it refers to, if it is a custom emoji or the text of a mention. */
        readonly mention?: DiscordMention;
      }
    | {
        readonly kind: "bold" | "italic" | "underlined" | "strikethrough" | "spoiler";
        readonly content: readonly DiscordNode[];
      }
    | { readonly kind: "link"; readonly url: string; readonly label?: readonly DiscordNode[] }
  );

type Rule = Parser<DiscordNode>;
type SpanKind = Extract<DiscordNode, { content: unknown }>["kind"];

const textNode = (text: string, start: number, end: number): DiscordNode => ({ kind: "text", text, start, end });

/** Steps over `first` and then any number of `rest`. */
const extentOf = (first: RegExp, rest: RegExp): Parser<unknown> => P.seq(match(first), skipMany(match(rest)));

/**
 * A long row of `*` or `_` would be read as hundreds of spans, one inside the other, and pass the depth limit. No other
 * text nests so deeply. Four marks fewer give the same style and text, so all but the last four to seven are skipped.
 */
const surplusMarks = token("punctuation", /(?:\*{4})+(?=\*{4,7}$)|(?:_{4})+(?=_{4,7}$)/);

const content: Parser<DiscordNode[]> = P.lazy(() => surplusMarks.fallback("").then(message).map(withoutSpareRoom));

// Spans

/** `inside` steps over the span's text, and `closer` is the mark where it may end. */
function spanOf(kind: SpanKind, mark: string, inside: Parser<unknown>, closer: RegExp): Candidate<DiscordNode> {
  const enclosure = { opener: symbol(mark), extent: inside, closer: token("punctuation", closer) };
  return {
    extent: P.seq(match(new RegExp(`[${mark[0]}]{${mark.length}}`)), inside, match(closer)),
    parser: construct(kind, enclosed(enclosure, content), (content, start, end) => ({ kind, content, start, end })),
  };
}

const bold = spanOf("bold", "**", extentOf(/\\[^]|[^\\]/, /[^*\\]+|\\[^]|\*(?!\*(?!\*))/), /\*\*(?!\*)/);
const underlined = spanOf("underlined", "__", extentOf(/\\[^]|[^\\]/, /[^_\\]+|\\[^]|_(?!_(?!_))/), /__(?!_)/);
const starItalic = spanOf("italic", "*", extentOf(/\*\*|\\[^]|[^\s*\\]/, /[^*\\]+|\\[^]|\*\*/), /(?<![^\\]\s|^\s)\*/);
const underscoreItalic = spanOf("italic", "_", extentOf(/__|\\[^]|[^_\\]/, /[^_\\]+|\\[^]|__/), /_(?![A-Za-z\d])/);
const strikethrough = spanOf("strikethrough", "~~", extentOf(/[^]/, /[^~]+|~(?!~(?!_))/), /~~(?!_)/);
const spoiler = spanOf("spoiler", "||", extentOf(/[^]/, /[^|]+|\|(?!\|)/), /\|\|/);

export const span: Rule = P.alt(
  longer(starItalic, bold),
  longer(underscoreItalic, underlined),
  strikethrough.parser,
  spoiler.parser,
);

// Code

function withoutLanguageAndBlankLines(block: string): string {
  const text = block.replace(/^[\w+.#-]+\n(?=[^]*[^\n])/, "");
  const start = text.search(/[^\n]|$/);
  const end = text.search(/(?<!\n)\n*$/);
  return text.slice(start, Math.max(start, end));
}

const codeBlock = sourceOf(extentOf(/[^]/, /[^`]+|`(?!``)/))
  .trim(symbol("```"))
  .map(withoutLanguageAndBlankLines);

/** A space only keeps a backtick of the code apart from those around it. */
const withoutPadding = (text: string): string => text.replace(/^ (?= *`)/, "").replace(/(?<=` {0,99}) $/, "");

function inlineCode(backtickCount: number): Parser<string> {
  const backticks = "`".repeat(backtickCount);
  const inside = extentOf(/`*[^`]/, new RegExp(`[^\`]+|(?!${backticks}(?!\`))\`+`));
  return sourceOf(inside).trim(symbol(backticks)).map(withoutPadding);
}

const MOST_BACKTICKS = 16;
const longInlineCodes = Array.from({ length: MOST_BACKTICKS - 1 }, (_, index) => inlineCode(MOST_BACKTICKS - index));

// Code usually has one backtick, so the longer forms are tried only where there are two.
const longCode = P.lookahead(match(/``/)).then(P.alt(codeBlock, ...longInlineCodes));

export const code: Rule = construct("code", longCode.or(inlineCode(1)), (text, start, end) => {
  return { kind: "code", text, start, end };
});

// Links

const bareLink = token("string", /https?:\/\/[^\s<]+[^\s<.,:;"')\]]/, (url, start, end): DiscordNode => ({
  kind: "link",
  url,
  start,
  end,
}));
const bracketedLink = token("string", /<https?:\/\/[^ <>]+>/, (text, start, end): DiscordNode => ({
  kind: "link",
  url: text.slice(1, -1),
  start,
  end,
}));

/** A label may hold brackets, one level deep. */
const LABEL_STRETCH = /[^[\]\\]+|\\[^]|\[(?:[^[\]\\]|\\[^])*\]/;
const TARGET =
  /\(\s*(?:<(https?:\/\/[^\s<>]+)>|(https?:\/\/(?:[^\s()<]|\([^\s()<]*\))+))(?:\s+(?:"[^"\n]*"|'[^'\n]*'))?\s*\)/;

const target = token("string", TARGET, (text) => {
  const [, bracketed, bare] = TARGET.exec(text)!;
  return bracketed ?? bare!;
});

const labelExtent = extentOf(LABEL_STRETCH, LABEL_STRETCH).skip(cachedLookahead(match(/\]/).then(match(TARGET))));
const label = enclosed({ opener: symbol("["), extent: labelExtent, closer: symbol("]") }, content);
const labelledLink = construct("link", P.seq(label, target), ([label, url], start, end): DiscordNode => {
  return { kind: "link", url, label, start, end };
});

export const link: Rule = P.alt(labelledLink, bracketedLink, bareLink);

// Text

function mentionOf(type: DiscordMention["type"], pattern: RegExp): Rule {
  return token("text", pattern, (text, start, end): DiscordNode => {
    return { kind: "text", text, mention: { type, id: text.replace(/\D/g, "") }, start, end };
  });
}

const mention = P.alt(
  mentionOf("user", /<@!?\d{1,21}>/),
  mentionOf("role", /<@&\d{1,21}>/),
  mentionOf("channel", /<#\d{1,21}>/),
);
const emoji = token("tag", /<a?:\w{2,32}:\d{17,21}>/, (text, start, end): DiscordNode => {
  const [, name, id] = text.slice(0, -1).split(":");
  return { kind: "emoji", text: name!, mention: { type: "emoji", id: id!, name }, start, end };
});
const timestamp = token("tag", /<t:-?\d{1,11}(?::[tTdDfFR])?>/, (text, start, end): DiscordNode => ({
  kind: "timestamp",
  text: /-?\d+/.exec(text)![0],
  start,
  end,
}));
const escape = token("escape", /\\[^A-Za-z\d\s]/, (pair, start, end) => textNode(pair[1]!, start, end));
const text = token("text", /¯\\_\(ツ\)_\/¯|[^](?:[^\\*_~|`[<h¯]+|h(?!ttps?:\/\/))*/, textNode);

// The lookahead spares text from being tried against each rule.
const markup = P.lookahead(match(/[\\*_~|`[<]|http/)).then(P.alt(span, escape, link, mention, emoji, timestamp, code));

export const message: Parser<DiscordNode[]> = markup.or(text).many();
