// The outline of a command: its words, and the `key=value` pairs of an item or a selector. Values are not read here.
import { either, lazy, nested, optional, repeat, sequence, skipMany, token } from "./primitives.js";
import type { Parser, Span } from "./run.js";

export interface Word extends Span {
  readonly text: string;
}

export interface Pair {
  readonly key: string;
  readonly value: Word;
}

const wordAt = (_: unknown, start: number, end: number, input: string): Word => ({
  text: input.slice(start, end),
  start,
  end,
});

const quoted = token("string", /"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?/);
const group: Parser<unknown> = lazy(() =>
  sequence(
    [token("punctuation", /[[{]/), nested(skipMany(inGroup)), optional(token("punctuation", /[\]}]/))],
    () => undefined,
  ),
);
const inGroup = either(quoted, group, token("text", /[^[\]{}"']+/));

const spaces = token("text", /\s*/);

/** The next word, which is empty at the end. Spaces inside quotes and brackets do not end one. */
export const word = sequence(
  [spaces, sequence([skipMany(either(quoted, group, token("text", /[^\s[{"']+/)))], wordAt)],
  (parts) => parts[1],
);

const pairValue = sequence([skipMany(either(quoted, group, token("text", /[^,|[\]{}"']+/)))], wordAt);
const pair = sequence(
  [
    token("key", /[\s!]*[\w:./-]+\s*/),
    optional(token("punctuation", /[=~][\s!]*/)),
    pairValue,
    optional(token("punctuation", /[,|]/)),
  ],
  ([key, , value]): Pair => ({ key: key.replace(/[\s!]/g, ""), value }),
);

/** `[key=value,…]`, as far as it can be read. */
export const pairs = sequence(
  [token("punctuation", /\[/), repeat(pair), optional(token("punctuation", /\s*\]/))],
  (parts) => parts[1],
);
