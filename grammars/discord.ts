// The Markdown of Discord's messages. Headings, quotes, lists and mentions are text here.
import {
  after,
  before,
  between,
  byFirstCharacter,
  construct,
  either,
  enclosed,
  lazy,
  longer,
  repeat,
  sequence,
  skip,
  skipMany,
  symbol,
  token,
} from "./combinators/primitives.js";
import type { Parser, Span } from "./combinators/run.js";

/** Text without its escapes, literal code, a span between marks, a link, a custom emoji's name, or a timestamp's seconds. */
export type DiscordNode = Span &
  (
    | { readonly kind: "text" | "code" | "emoji" | "timestamp"; readonly text: string }
    | {
        readonly kind: "bold" | "italic" | "underlined" | "strikethrough" | "spoiler";
        readonly content: readonly DiscordNode[];
      }
    | { readonly kind: "link"; readonly url: string; readonly label?: readonly DiscordNode[] }
  );

type Rule = Parser<DiscordNode>;
type SpanKind = Extract<DiscordNode, { content: unknown }>["kind"];

const textNode = (text: string, start: number, end: number): DiscordNode => ({ kind: "text", text, start, end });

const content: Parser<DiscordNode[]> = lazy(() => message);

// Spans

/** A span and its extent. `first` and `piece` step over its inside, and `closer` is the mark where it may end. */
function spanOf(
  kind: SpanKind,
  mark: string,
  first: RegExp,
  piece: RegExp,
  closer: RegExp,
): readonly [Parser<unknown>, Rule] {
  const inside = after(skip(first), skipMany(skip(piece)));
  const extent = between(skip(new RegExp(`[${mark[0]}]{${mark.length}}`)), inside, skip(closer));
  const whole = enclosed(symbol(mark), inside, token("punctuation", closer), content);
  return [extent, construct(kind, [whole], ([content], start, end): DiscordNode => ({ kind, content, start, end }))];
}

const bold = spanOf("bold", "**", /\\[^]|[^\\]/, /[^*\\]+|\\[^]|\*(?!\*(?!\*))/, /\*\*(?!\*)/);
const underlined = spanOf("underlined", "__", /\\[^]|[^\\]/, /[^_\\]+|\\[^]|_(?!_(?!_))/, /__(?!_)/);
const starred = spanOf("italic", "*", /\*\*|\\[^]|[^\s*\\]/, /[^*\\]+|\\[^]|\*\*/, /(?<![^\\]\s|^\s)\*/);
const lowered = spanOf("italic", "_", /__|\\[^]|[^_\\]/, /[^_\\]+|\\[^]|__/, /_(?![A-Za-z\d])/);
const [, struck] = spanOf("strikethrough", "~~", /[^]/, /[^~]+|~(?!~(?!_))/, /~~(?!_)/);
const [, spoiler] = spanOf("spoiler", "||", /[^]/, /[^|]+|\|(?!\|)/, /\|\|/);

const starSpan = longer(starred, bold);
const lowSpan = longer(lowered, underlined);

export const span: Rule = either(starSpan, lowSpan, struck, spoiler);

// Code

const codeBlock = sequence(
  [
    between(
      symbol("```"),
      sequence([skip(/[^]/), skipMany(skip(/[^`]+|`(?!``)/))], (_, start, end, input) => input.slice(start, end)),
      symbol("```"),
    ),
  ],
  ([inside], start, end): DiscordNode => {
    const text = inside.replace(/^[\w+.#-]+\n(?=[^]*[^\n])/, "");
    const [first, last] = [text.search(/[^\n]|$/), text.search(/(?<!\n)\n*$/)];
    return { kind: "code", text: text.slice(first, Math.max(first, last)), start, end };
  },
);

const MOST_BACKTICKS = 16;

function inlineCode(count: number): Rule {
  const ticks = "`".repeat(count);
  const piece = new RegExp(`[^\`]+|(?!${ticks}(?!\`))\`+`);
  const inside = sequence([skip(/`*[^`]/), skipMany(skip(piece))], (_, start, end, input) => input.slice(start, end));
  return sequence([between(symbol(ticks), inside, symbol(ticks))], ([text], start, end): DiscordNode => {
    return { kind: "code", text: text.replace(/^ (?= *`)/, "").replace(/(?<=` {0,99}) $/, ""), start, end };
  });
}

export const code: Rule = construct(
  "code",
  [either(codeBlock, ...Array.from({ length: MOST_BACKTICKS }, (_, index) => inlineCode(MOST_BACKTICKS - index)))],
  ([node]) => node,
);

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

const LABEL = /(?:[^[\]\\]|\\[^]|\[(?:[^[\]\\]|\\[^])*\])+/;
const TARGET =
  /\]\(\s*(?:<(https?:\/\/[^\s<>]+)>|(https?:\/\/(?:[^\s()<]|\([^\s()<]*\))+))(?:\s+(?:"[^"\n]*"|'[^'\n]*'))?\s*\)/;

const target = token("string", new RegExp(TARGET.source.slice("\\]".length)), (text) => {
  const [, bracketed, bare] = TARGET.exec(`]${text}`)!;
  return bracketed ?? bare!;
});

const labelledLink = construct(
  "link",
  [enclosed(symbol("["), before(skip(LABEL), skip(new RegExp(`(?=${TARGET.source})`))), symbol("]"), content), target],
  ([label, url], start, end): DiscordNode => ({ kind: "link", url, label, start, end }),
);

export const link: Rule = either(labelledLink, bracketedLink, bareLink);

// Text

const emoji = token("tag", /<a?:\w{2,32}:\d{17,21}>/, (text, start, end): DiscordNode => ({
  kind: "emoji",
  text: text.split(":")[1]!,
  start,
  end,
}));
const timestamp = token("tag", /<t:-?\d{1,11}(?::[tTdDfFR])?>/, (text, start, end): DiscordNode => ({
  kind: "timestamp",
  text: /-?\d+/.exec(text)![0],
  start,
  end,
}));
const escape = token("escape", /\\[^A-Za-z\d\s]/, (pair, start, end) => textNode(pair[1]!, start, end));
const text = token("text", /¯\\_\(ツ\)_\/¯|[^](?:[^\\*_~|`[<h¯]+|h(?!ttps?:\/\/))*/, textNode);

export const message: Parser<DiscordNode[]> = repeat(
  byFirstCharacter(
    {
      "\\": either(escape, text),
      "*": either(starSpan, text),
      _: either(lowSpan, text),
      "~|": either(struck, spoiler, text),
      "`": either(code, text),
      "[h": either(link, text),
      "<": either(bracketedLink, emoji, timestamp, text),
    },
    text,
  ),
);
