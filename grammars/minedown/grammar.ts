// MineDown. An event or a pair is found first, and its inside is then read as a message of its own.
//
//   message = (escape | code | event | pair | address | text)*
//   code    = marker character | marker list marker, where the marker is "&" or "§"
//   event   = "[" message "]" "(" [definition] ")"
//   pair    = mark message mark, where the mark is "**", "##", "__", "~~" or "??"
//   address = host ["/" path], up to a space or the end
import P from "parsimmon";
import { balanced, skipMany } from "../combinators/extents.js";
import { withoutSpareRoom } from "../combinators/lists.js";
import { enclosed } from "../combinators/reparse.js";
import type { Parser, Span } from "../combinators/run.js";
import { construct, mapSpan } from "../combinators/spans.js";
import { match, symbol, token } from "../combinators/tokens.js";
import { HOST, KNOWN_PART, settingsOf, type MineDownSetting } from "./definition.js";

/**
 * Text without its escapes; a bare address; `&c` or `&gold&`, without the markers; `[label](definition)`; or what
 * stands between `**`, `##`, `__`, `~~` or `??`.
 */
export type MineDownNode = Span &
  (
    | { readonly kind: "text" | "address"; readonly text: string }
    | { readonly kind: "code"; readonly value: string }
    | {
        readonly kind: "event";
        readonly label: readonly MineDownNode[];
        readonly definition: readonly MineDownSetting[] | undefined;
      }
    | { readonly kind: "pair"; readonly mark: string; readonly content: readonly MineDownNode[] }
  );

type Rule = Parser<MineDownNode>;

const textNode = (text: string, start: number, end: number): MineDownNode => ({ kind: "text", text, start, end });

// Codes

const WORD_CODE = `([&§])(?=rainbow|[,-]*${KNOWN_PART}(?:[,-]|\\1))[\\w#,:-]{2,}\\1`;

const wordCode = token("tag", new RegExp(WORD_CODE, "i"), (text, start, end): MineDownNode => ({
  kind: "code",
  value: text.slice(1, -1),
  start,
  end,
}));
const letterCode = token("tag", /[&§][\da-fk-or]/i, (text, start, end): MineDownNode => ({
  kind: "code",
  value: text[1]!.toLowerCase(),
  start,
  end,
}));

export const code = P.alt(wordCode, letterCode);

const markerWithoutCode = token("text", /[&§][^]?/, textNode);
const escape = token("escape", /\\[^]/, (text, start, end) => textNode(text[1]!, start, end));

// Addresses

const host = match(new RegExp(`${HOST}(?=[ /]|$)`));
// Stopping at each slash lets `skipMany` remember the end for an address that starts later in the word.
const path = skipMany(match(/[^ \t-\r/]+|\//));
const address = mapSpan(P.seq(host, path, match(/(?= |$)/)), (_, start, end, input): MineDownNode => {
  return { kind: "address", text: input.slice(start, end), start, end };
});
const escapedAddress = token("escape", /\\/).then(address);

// Pairs and events

const PAIR_MARKS = ["**", "##", "__", "~~", "??"];

function pairWith(mark: string, content: Parser<MineDownNode[]>): Rule {
  const upToMark = match(new RegExp(`[^]*?(?=[${mark[0]}]{2})`));
  const inside = enclosed({ opener: symbol(mark), extent: upToMark, closer: symbol(mark) }, content);
  return construct("pair", inside, (content, start, end) => ({ kind: "pair", mark, content, start, end }));
}

const labelExtent = balanced("[", "]");
const definitionExtent = balanced("(", ")");

// One match settles the usual event, which has no brackets or escapes inside.
const flatEvent = match(/\[[^[\]\\]*\]\([^()\\]+\)/);
const eventWithDefinition = flatEvent.or(P.seq(match(/\[/), labelExtent, match(/\]\((?!\))/), definitionExtent));
const eventWithoutDefinition = P.seq(match(/\[/), labelExtent, match(/\]\(\)/));

const definition = mapSpan(definitionExtent, (_, start, end, input) =>
  start === end ? undefined : settingsOf(input, start, end),
);

/** `extent` finds the whole event, so that no label is read in vain. */
function eventWith(extent: Parser<unknown>, content: Parser<MineDownNode[]>): Rule {
  const label = enclosed({ opener: symbol("["), extent: labelExtent, closer: symbol("]") }, content);
  return construct(
    "event",
    P.seqObj<{ label: MineDownNode[]; definition: MineDownSetting[] | undefined }>(
      P.lookahead(extent),
      ["label", label],
      symbol("("),
      ["definition", definition],
      symbol(")"),
    ),
    ({ label, definition }, start, end) => ({ kind: "event", label, definition, start, end }),
  );
}

// Messages

/** A label under a definition has no links. With `()`, it is read as the text around it is. */
function eventIn(content: Parser<MineDownNode[]>): Rule {
  return P.alt(eventWith(eventWithDefinition, withoutLinks), eventWith(eventWithoutDefinition, content));
}

function pairIn(content: Parser<MineDownNode[]>): Rule {
  return P.alt(...PAIR_MARKS.map((mark) => pairWith(mark, content)));
}

/** The lookahead spares text from being tried against each rule. */
function markupOf(...rules: Rule[]): Rule {
  return P.lookahead(match(/[\\&§[*#_~?]/)).then(P.alt(...rules));
}

/** A label, and markup in a definition. */
export const withoutLinks: Parser<MineDownNode[]> = P.lazy(() => {
  const markup = markupOf(eventIn(withoutLinks), code, markerWithoutCode, escape, pairIn(withoutLinks));
  return markup
    .or(token("text", /[^][^\\&§[*#_~?]*/, textNode))
    .many()
    .map(withoutSpareRoom);
});

// An address may start anywhere. Words without a dot are passed over whole, and any other up to a possible start.
const WORDS_WITHOUT_DOT = /(?:[^\\&§[*#_~?\w.-]+|[A-Za-z\d-]+(?![\w.:-]))+/;
const START_OF_WORD = /[\w.-](?:(?!https?:\/\/|__)[\w.-])*/;
const textBetweenLinks = token("text", new RegExp(`${WORDS_WITHOUT_DOT.source}|${START_OF_WORD.source}|[^]`), textNode);

export const message: Parser<MineDownNode[]> = P.lazy(() => {
  const markup = markupOf(event, code, markerWithoutCode, escapedAddress, escape, pair);
  return P.alt(markup, address, textBetweenLinks).many().map(withoutSpareRoom);
});

export const event = eventIn(message);
export const pair = pairIn(message);
