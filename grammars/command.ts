// The outline of a command: its words, and the `key=value` pairs of an item or a selector. Values are not read here.
import {
  after,
  before,
  between,
  either,
  lazy,
  nestedIn,
  optional,
  repeat,
  sequence,
  skipMany,
  token,
} from "./combinators/primitives.js";
import type { Parser, Span } from "./combinators/run.js";

export interface Word extends Span {
  readonly text: string;
}

export interface Pair {
  readonly key: string;
  /** Written with `~`: the value is a test, and not the thing itself. */
  readonly isTest: boolean;
  readonly value: Word;
}

const wordAt = (_: unknown, start: number, end: number, input: string): Word => ({
  text: input.slice(start, end),
  start,
  end,
});

const quoted = token("string", /"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?/);
const group: Parser<unknown> = lazy(() =>
  nestedIn(token("punctuation", /[[{]/), skipMany(inGroup), optional(token("punctuation", /[\]}]/))),
);
const inGroup = either(quoted, group, token("text", /[^[\]{}"']+/));

const spaces = token("text", /\s*/);

/** The next word, which is empty at the end. Spaces inside quotes and brackets do not end one. */
export const word = after(spaces, sequence([skipMany(either(quoted, group, token("text", /[^\s[{"']+/)))], wordAt));

const pairValue = sequence([skipMany(either(quoted, group, token("text", /[^,|[\]{}"']+/)))], wordAt);
const pairKey = token("key", /[\s!]*[\w:./-]+\s*/);
const operator = optional(token("punctuation", /[=~][\s!]*/));
const pair = sequence(
  [pairKey, operator, before(pairValue, optional(token("punctuation", /[,|]/)))],
  ([key, sign = "", value]): Pair => ({ key: key.replace(/[\s!]/g, ""), isTest: sign.startsWith("~"), value }),
);

/** `[key=value,…]`, as far as it can be read. */
export const pairs = between(token("punctuation", /\[/), repeat(pair), optional(token("punctuation", /\s*\]/)));
