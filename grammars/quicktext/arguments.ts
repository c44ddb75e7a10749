// The arguments of a QuickText tag. The character after the tag's name decides between two forms.
//
//   positional = (":" value)*
//   keyed      = (" " (key ":" group)* [key ":"] value)*
//   key, value = (character | "\" character | quote quote | quoted)*
//   quoted     = quote (character | "\" character | quote quote)* [quote]
//   group      = ("{" | "[") (character | group)* ["}" | "]"]
//
// Backslashes are taken out twice, as in the original library: first those outside quotes, and then by these rules.
import P from "parsimmon";
import { untilClosed } from "../combinators/nesting.js";
import { run, runEach, type Parser, type Span } from "../combinators/run.js";
import { mapSpan } from "../combinators/spans.js";
import { match } from "../combinators/tokens.js";
import type { ArgumentNode } from "../tags.js";

const QUOTES = ["'", '"', "`"];

// The first pass

interface Stretch {
  readonly text: string;
  readonly start: number;
}

const keptStretch = match(/[^\\'"`]+|'[^']*'|"[^"]*"|`[^`]*`/, (input, start, end): Stretch => {
  return { text: input.slice(start, end), start };
});
const escapedCharacter = match(/\\[^]/, (input, start): Stretch => ({ text: input.charAt(start + 1), start }));
const stretches = keptStretch.or(escapedCharacter).many();

/** The text after the first pass, and the offset in the input of each of its characters and of its end. */
function firstPass(input: string, from: number, to: number): { text: string; offsets: number[] } {
  let text = "";
  const offsets: number[] = [];
  for (const stretch of run(stretches, input.slice(0, to), { maxDepth: 0, from })) {
    text += stretch.text;
    for (let i = 0; i < stretch.text.length; i++) offsets.push(stretch.start + i);
  }
  offsets.push(to);
  return { text, offsets };
}

// The second pass

/** Its span is in the text of the first pass, and starts at the colon or the space before the value. */
interface Argument extends Span {
  readonly key?: string;
  readonly value: string;
}

const secondCharacter = (input: string, start: number): string => input.charAt(start + 1);
const escape = match(/\\[^]?/, secondCharacter);
const anyDoubledQuote = match(/''|""|``/, secondCharacter);

/** Text in quotes. `piece` is tried first, so a doubled quote does not close it. */
function quotedBy(quote: string, piece: Parser<string>): Parser<string> {
  return piece
    .many()
    .tie()
    .wrap(match(new RegExp(quote)), match(new RegExp(`${quote}?`)));
}

// A positional argument can double only the quote that it stands in.
const positionalQuoted = QUOTES.map((quote) => {
  const doubledQuote = match(new RegExp(quote + quote), secondCharacter);
  return quotedBy(quote, P.alt(match(new RegExp(`[^\\\\${quote}]+`)), escape, doubledQuote));
});
const positionalValue = P.alt(match(/[^\\'"`:]+/), escape, ...positionalQuoted)
  .many()
  .tie();
const positional = mapSpan(match(/:/).then(positionalValue), (value, start, end): Argument => ({ value, start, end }));

const keyedQuoted = QUOTES.map((quote) => {
  const otherQuote = match(new RegExp(`[^${quote}]`));
  return quotedBy(quote, P.alt(match(/[^\\'"`]+/), escape, anyDoubledQuote, otherQuote));
});
const quotedOrEscaped = P.lookahead(match(/[\\'"`]/)).then(P.alt(escape, anyDoubledQuote, ...keyedQuoted));
const keyedText = (plain: RegExp): Parser<string> => match(plain).or(quotedOrEscaped).many().tie();

// The lookahead spares most values from being read as a key first.
const key = P.lookahead(match(/[^\\'"`: ]*[\\'"`:]/))
  .then(keyedText(/[^\\'"`: ]+/))
  .skip(match(/:/));
const keyedValue = mapSpan(keyedText(/[^\\'"` ]+/), (text, start, end) => ({ text, start, end }));

const openingBracket = match(/[{[]/).result(1);
const group = untilClosed(
  openingBracket,
  P.alt(openingBracket, match(/[}\]]/).result(-1), match(/[^{}[\]]+/).result(0)),
);

/** No tag reads a group, so it is dropped with its key. Its value is its offset. */
const droppedGroup = key.then(mapSpan(group, (_, start) => start));

const keyed = P.seqMap(
  match(/ /).then(droppedGroup.many()),
  key.fallback(undefined),
  keyedValue,
  (groupStarts, key, { text, start, end }): Argument => {
    const valueStart = key === undefined ? (groupStarts.at(-1) ?? start) : start;
    return { key, value: text, start: valueStart - 1, end };
  },
);

// Nodes

function withoutOuterQuotes(value: string): string {
  const quote = value.charAt(0);
  const isQuoted = value.length > 1 && QUOTES.includes(quote) && value.endsWith(quote);
  return isQuoted ? value.slice(1, -1).replaceAll(quote + quote, quote) : value;
}

/** `from` is at the colon or the space after the name, and `to` at the `>`. */
export function argumentsOf(input: string, from: number, to: number): ArgumentNode[] {
  const hasKeys = input[from] === " ";
  const { text, offsets } = firstPass(input, from, to);
  const nodes: ArgumentNode[] = [];

  function take(argument: Argument): void {
    const { key } = argument;
    const value = hasKeys ? withoutOuterQuotes(argument.value) : argument.value;
    const start = offsets[argument.start]! + 1;
    const end = offsets[argument.end]!;
    const isEmpty = argument.value === "";
    const isLast = end === to;
    if (key === undefined) {
      const holdsAPlace = !hasKeys && !isLast;
      if (!isEmpty || holdsAPlace) nodes.push({ value, start, end });
    } else if (isEmpty && isLast) {
      // A last key without a value is itself the value.
      nodes.push({ value: key, start: start - key.length - 1, end });
    } else nodes.push({ key, value, start, end });
  }

  runEach(hasKeys ? keyed : positional, text, { take });
  return nodes;
}
