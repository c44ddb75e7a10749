// The leaves of a grammar. They match in place, where Parsimmon's `regexp` cuts off the rest of the input for each try
// and so hides the text before it from a lookbehind.
import { FAILURE, parserFrom, success } from "./reply.js";
import { scope, steppable, type Parser, type TokenKind } from "./run.js";

function noteToken(kind: TokenKind, start: number, end: number): void {
  const { marks } = scope;
  if (marks === undefined || start === end) return;
  // Marks that reach past this one's start belong to an abandoned alternative.
  for (const list of [marks.tokens, marks.constructs]) while ((list.at(-1)?.end ?? 0) > start) list.pop();
  marks.tokens.push({ kind, start, end });
  scope.settings.checkMarkCount?.(marks.tokens.length + marks.constructs.length);
}

const sticky = (pattern: RegExp): RegExp => new RegExp(pattern.source, `${pattern.flags}y`);

/** One match of a pattern, noted as a token. Its value is its text, or what `build` makes of that. */
export function token(kind: TokenKind, pattern: RegExp): Parser<string>;
export function token<T>(
  kind: TokenKind,
  pattern: RegExp,
  build: (text: string, start: number, end: number) => T,
): Parser<T>;
export function token<T>(
  kind: TokenKind,
  pattern: RegExp,
  build?: (text: string, start: number, end: number) => T,
): Parser<T | string> {
  const matcher = sticky(pattern);
  return parserFrom((input, at) => {
    matcher.lastIndex = at;
    if (!matcher.test(input)) return FAILURE;
    const end = matcher.lastIndex;
    noteToken(kind, at, end);
    const text = input.slice(at, end);
    return success(end, build ? build(text, at, end) : text);
  });
}

/** What a parser that notes nothing has matched, as one token. */
export function asToken(kind: TokenKind, parser: Parser<unknown>): Parser<string> {
  const step = steppable(parser);
  return parserFrom((input, at) => {
    const { status, index } = step._(input, at);
    if (!status) return FAILURE;
    noteToken(kind, at, index);
    return success(index, input.slice(at, index));
  });
}

/** Fixed text, noted as punctuation. */
export function symbol(text: string): Parser<string> {
  return parserFrom((input, at) => {
    if (!input.startsWith(text, at)) return FAILURE;
    noteToken("punctuation", at, at + text.length);
    return success(at + text.length, text);
  });
}

/** One match of a pattern that is not noted. Its value is its text, or what `build` makes of its place. */
export function match(pattern: RegExp): Parser<string>;
export function match<T>(pattern: RegExp, build: (input: string, start: number, end: number) => T): Parser<T>;
export function match<T>(
  pattern: RegExp,
  build?: (input: string, start: number, end: number) => T,
): Parser<T | string> {
  const matcher = sticky(pattern);
  return parserFrom((input, at) => {
    matcher.lastIndex = at;
    if (!matcher.test(input)) return FAILURE;
    const end = matcher.lastIndex;
    return success(end, build ? build(input, at, end) : input.slice(at, end));
  });
}
