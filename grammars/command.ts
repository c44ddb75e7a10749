// The outline of a command: its words, and the `key=value` pairs of an item or a selector. Values are not read here.
//
//   word  = (text | quoted | group)*, up to a space
//   name  = any characters, up to a space
//   group = ("[" | "{") (text | quoted | group)* ["]" | "}"]
//   pairs = "[" (key ["=" | "~"] value ["," | "|"])* ["]"]
//   value = (text | quoted | group)*, up to a ",", a "|" or a closing bracket
import P from "parsimmon";
import { nestedIn } from "./combinators/nesting.js";
import type { Parser, Span } from "./combinators/run.js";
import { mapSpan } from "./combinators/spans.js";
import { match } from "./combinators/tokens.js";

export interface Word extends Span {
  readonly text: string;
}

export interface Pair {
  readonly start: number;
  readonly key: string;
  /** Written with `~`: the value is a test, and not the thing itself. */
  readonly isTest: boolean;
  readonly value: Word;
}

const quoted = match(/"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?/);
const group: Parser<unknown> = P.lazy(() => nestedIn(match(/[[{]/), piecesWith(/[^[\]{}"']+/), match(/[\]}]?/)));

function piecesWith(text: RegExp): Parser<unknown> {
  return P.alt<unknown>(match(text), quoted, group).many();
}

function wordWith(text: RegExp): Parser<Word> {
  return mapSpan(piecesWith(text), (_, start, end, input) => ({ text: input.slice(start, end), start, end }));
}

/** The next word, which is empty at the end. Spaces inside quotes and brackets do not end one. */
export const word = match(/\s*/).then(wordWith(/[^\s[{"']+/));

/** The next word of a kind that has no quotes or brackets of its own, such as a score holder. */
export const name = match(/\s*/).then(mapSpan(match(/\S*/), (text, start, end): Word => ({ text, start, end })));

const pair = P.seqObj<Pair>(
  ["start", mapSpan(P.succeed(undefined), (_, start) => start)],
  ["key", match(/[\s!]*[\w:./-]+\s*/).map((key) => key.replace(/[\s!]/g, ""))],
  ["isTest", match(/(?:[=~][\s!]*)?/).map((operator) => operator.startsWith("~"))],
  ["value", wordWith(/[^,|[\]{}"']+/)],
  match(/[,|]?/),
);

export const pairList = pair.many();

/** `[key=value,…]`, as far as it can be read. */
export const pairs = pairList.wrap(match(/\[/), match(/(?:\s*\])?/));
