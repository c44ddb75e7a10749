import P from "parsimmon";
import { characterNamed } from "../character-names.js";
import { expect, refuse } from "../combinators/commit.js";
import { skipMany } from "../combinators/extents.js";
import { publish } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";
import { mapSpan } from "../combinators/spans.js";
import { match } from "../combinators/tokens.js";
import type { DataNode } from "../data.js";
import { quotedExtent } from "../quoted.js";
import { ANY_RELEASE, ESCAPE, refuseEscape, snbtValue, unescape } from "../snbt.js";

// A user's `many` may try each quote of `"\"\"\"…`. So a string's faults are found first, by loops that remember.
const knownEscape = match(ESCAPE).assert((escape) => unescape(escape) !== undefined, "an escape");
const unknownEscape = mapSpan(match(ESCAPE), refuseEscape);

function escapesIn(quote: string): Parser<unknown> {
  const stretch = match(new RegExp(`[^${quote}\\\\]+`)).or(knownEscape);
  return P.seq(P.string(quote), skipMany(stretch), P.notFollowedBy(unknownEscape));
}

const isClosed = P.lookahead(expect(quotedExtent, "a string with a closing quote"));
const hasKnownEscapes = P.lookahead(escapesIn('"').or(escapesIn("'")));
const noFaultyString = match(/(?!["'])/).or(isClosed.then(hasKnownEscapes));

// It may try each letter of a long word too, which is faulty if a bracket or a colon follows it.
const longWord = match(/[\w.+-]{64}/).then(skipMany(match(/[\w.+-]/)));
const longName = match(/\w{64}/).then(skipMany(match(/\w/)));
const refused = (parser: Parser<unknown>, reason: string): Parser<never> =>
  mapSpan(parser, (_, start, end) => refuse(reason, start, end));
const noFaultyWord = P.notFollowedBy(
  P.alt(
    refused(longName.then(skipMany(match(/\s/))).then(P.string("(")), "there is no such function"),
    refused(longWord.then(match(/:[\w./-]/)), "a word with a colon needs quotes"),
  ),
);

const value = noFaultyString.then(noFaultyWord).then(snbtValue);

/** SNBT, as any release from 1.12 takes it. */
export const snbt: {
  /** One value. It stops where the value ends. */
  readonly value: Parser<DataNode>;
} = { value: publish("an SNBT value", value, { ...ANY_RELEASE, ancient: false, characterNamed }) };
