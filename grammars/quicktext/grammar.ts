// QuickText. It first finds where a tag ends, and then reads the arguments by the rules of arguments.ts.
//
//   message     = (tag | placeholder | text)*
//   tag         = "<" ["/" | ";"] name [(" " | ":") inside] ">"
//   placeholder = "${" name "}" | "%" id [" " inside] "%"
//   inside      = (character | "\" character | quote character* quote)*
import P from "parsimmon";
import { skipMany } from "../combinators/extents.js";
import { grammarOptions, type Parser } from "../combinators/run.js";
import { mapSpan } from "../combinators/spans.js";
import { match } from "../combinators/tokens.js";
import { NO_ARGUMENTS, textNode, type TagNode, type TagSyntax } from "../tags.js";
import { argumentsOf } from "./arguments.js";

export interface QuickTextGrammarOptions {
  /** With an unknown name, a `<` is only text, and what follows it is read again. */
  knows(name: string): boolean;
}

/** A quote ends at the next such quote, even after a backslash. */
function insideUpTo(closer: string): Parser<unknown> {
  // Stopping at each `<` lets `skipMany` remember the end for a tag that starts there.
  const stretch = new RegExp(`[^${closer}'"\`\\\\<]+|<|\\\\[^]|'[^']*'|"[^"]*"|\`[^\`]*\``);
  return skipMany(match(stretch)).then(match(new RegExp(closer)));
}

// Tags

const withoutBackslashes = (name: string): string => (name.includes("\\") ? name.replace(/\\([^])/g, "$1") : name);

function tagNode(input: string, start: number, nameEnd: number, end: number): TagNode {
  const mark = input[start + 1];
  const closes = mark === "/" || mark === ";";
  const name = withoutBackslashes(input.slice(start + (closes ? 2 : 1), nameEnd));
  const hasArguments = !closes && nameEnd < end - 1;
  const args = hasArguments ? argumentsOf(input, nameEnd, end - 1) : NO_ARGUMENTS;
  return { kind: closes ? "close" : "open", name, args, start, end };
}

/** Its name need not be known: as text, it would hold no escape, tag or placeholder. */
const plainTag = match(/<[^ :<>'"`\\%$]{1,64}(?:[ :][^<>'"`\\%$]*)?>/, (input, start, end) => {
  let nameEnd = start + 1;
  while (!" :>".includes(input[nameEnd]!)) nameEnd++;
  return tagNode(input, start, nameEnd, end);
});

function isKnown(opening: string): boolean {
  const name = withoutBackslashes(opening.slice(1)).replace(/^[/;]/, "");
  return grammarOptions<QuickTextGrammarOptions>().knows(name);
}

const knownOpening = match(/<[^ :<>]{1,64}(?=[ :>])/).assert(isKnown, "a known tag");
const knownTag = mapSpan(knownOpening.skip(insideUpTo(">")), (opening, start, end, input) =>
  tagNode(input, start, start + opening.length, end),
);

export const tag = P.alt(plainTag, knownTag);

// Text

const dollarPlaceholder = match(/\$\{[^}<>\n]{0,99}\}/);
const percentPlaceholder = match(/%[\w.-]+:[\w./-]+(?=[ %])/).then(insideUpTo("%"));

/** No tag and no escape is read in one. */
const placeholder = mapSpan(dollarPlaceholder.or(percentPlaceholder), (_, start, end): TagSyntax => {
  return { kind: "text", isVerbatim: true, start, end };
});

const text = match(/(?:\\[^]?|[^])[^<\\%$]*/, textNode);

/** A backslash stays before a letter, a digit or white space that may break a line. */
export const TEXT_ESCAPE = /\\[^\p{L}\p{Nd}\t-\r \x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/gu;

export const unescapeText = (raw: string): string => raw.replace(TEXT_ESCAPE, (pair) => pair.slice(1));

/** It matches wherever input is left. */
export const piece = P.alt<TagSyntax>(tag, placeholder, text);

export const message = piece.many();
