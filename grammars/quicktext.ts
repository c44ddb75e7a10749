// QuickText first finds where a tag ends, and then reads its arguments from that text by other rules.
import {
  after,
  before,
  byFirstCharacter,
  either,
  grammarOptions,
  located,
  repeat,
  sequence,
  skip,
  skipMany,
  when,
} from "./combinators/primitives.js";
import { argumentsOf } from "./quicktext-arguments.js";
import type { Parser } from "./combinators/run.js";
import { NO_ARGUMENTS, textNode, type TagNode, type TagSyntax } from "./tags.js";

export interface QuickTextFacts {
  /** With an unknown name, a `<` is only text, and what follows it is read again. */
  knows(name: string): boolean;
}

/** A quote ends at the next such character, even after a backslash. */
const upTo = (end: string): Parser<undefined> =>
  before(skipMany(skip(new RegExp(`[^${end}'"\`\\\\<]+|<|\\\\[^]|'[^']*'|"[^"]*"|\`[^\`]*\``))), skip(new RegExp(end)));

// Tags

const withoutBackslashes = (name: string): string => (name.includes("\\") ? name.replace(/\\([^])/g, "$1") : name);

function tagNode(input: string, start: number, nameEnd: number, end: number): TagNode {
  const mark = input[start + 1];
  const closes = mark === "/" || mark === ";";
  const name = withoutBackslashes(input.slice(start + (closes ? 2 : 1), nameEnd));
  const args = closes || nameEnd === end - 1 ? NO_ARGUMENTS : argumentsOf(input, nameEnd, end - 1);
  return { kind: closes ? "close" : "open", name, args, start, end };
}

/** It holds nothing that is read differently as text, so its name need not be known. */
const plainTag = located(/<[^ :<>'"`\\%$]{1,64}(?:[ :][^<>'"`\\%$]*)?>/, (input, start, end) => {
  let nameEnd = start + 1;
  while (!" :>".includes(input[nameEnd]!)) nameEnd++;
  return tagNode(input, start, nameEnd, end);
});

const knownName = when(
  located(/<[^ :<>]{1,64}(?=[ :>])/, (input, start, end) => ({ name: input.slice(start + 1, end), end })),
  ({ name }) => grammarOptions<QuickTextFacts>().knows(withoutBackslashes(name).replace(/^[/;]/, "")),
);
const anyTag = sequence([knownName, upTo(">")], ([name], start, end, input) => tagNode(input, start, name.end, end));

export const tag = either(plainTag, anyTag);

// Text

/** No tag and no escape is read in one. */
export const placeholder = sequence(
  [either(skip(/\$\{[^}<>\n]{0,99}\}/), after(skip(/%[\w.-]+:[\w./-]+(?=[ %])/), upTo("%")))],
  (_, start, end): TagSyntax => ({ kind: "text", isVerbatim: true, start, end }),
);

const text = located(/(?:\\[^]?|[^])[^<\\%$]*/, textNode);

/** A backslash stays before a letter, a digit or white space that may break a line. */
export const TEXT_ESCAPE = /\\[^\p{L}\p{Nd}\t-\r \x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/gu;

export const unescapeText = (raw: string): string => raw.replace(TEXT_ESCAPE, (pair) => pair.slice(1));

export const message: Parser<TagSyntax[]> = repeat(
  byFirstCharacter<TagSyntax>({ "<": either(tag, text), "%$": either(placeholder, text) }, text),
);
