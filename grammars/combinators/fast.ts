// Faster twins of Parsimmon's combinators, for MiniMessage, legacy codes, JSON and SNBT alone. They merge no replies.
// What is a method there takes its parser as the first argument here.
import { withoutSpareRoom } from "./lists.js";
import { FAILURE, parserFrom, success } from "./reply.js";
import { grammarErrorAt, steppable, type Parser, type Reply } from "./run.js";

type Parsers<T extends unknown[]> = { [K in keyof T]: Parser<T[K]> };

export function alt<T extends unknown[]>(...alternatives: Parsers<T>): Parser<T[number]> {
  const steps = alternatives.map(steppable);
  return parserFrom((input, at) => {
    for (let i = 0; i < steps.length; i++) {
      const reply = steps[i]!._(input, at);
      if (reply.status) return reply;
    }
    return FAILURE;
  });
}

/** An `alt` that chooses by the next character. Each key lists the characters, all below U+0100, that lead to its parser. */
export function altByCharacter<T>(choices: Record<string, Parser<T>>, otherwise: Parser<T>): Parser<T> {
  const other = steppable(otherwise);
  const table = Array.from({ length: 256 }, () => other);
  for (const [characters, parser] of Object.entries(choices)) {
    for (const character of characters) table[character.charCodeAt(0)] = steppable(parser);
  }
  return parserFrom((input, at) => {
    const code = at < input.length ? input.charCodeAt(at) : 256;
    return (code < 256 ? table[code]! : other)._(input, at);
  });
}

export function seq<T extends unknown[]>(...parts: Parsers<T>): Parser<T> {
  const steps = parts.map(steppable);
  return parserFrom((input, at) => {
    const values = new Array<unknown>(steps.length);
    for (let i = 0; i < steps.length; i++) {
      const reply = steps[i]!._(input, at);
      if (!reply.status) return FAILURE;
      values[i] = reply.value;
      at = reply.index;
    }
    return success(at, values as T);
  });
}

/** The twin of `then`. A module that exported that name would be taken for a promise. */
export function andThen<T>(parser: Parser<unknown>, next: Parser<T>): Parser<T> {
  const [first, second] = [steppable(parser), steppable(next)];
  return parserFrom((input, at) => {
    const reply = first._(input, at);
    return reply.status ? second._(input, reply.index) : FAILURE;
  });
}

export function skip<T>(parser: Parser<T>, next: Parser<unknown>): Parser<T> {
  const [first, second] = [steppable(parser), steppable(next)];
  return parserFrom((input, at) => {
    const reply = first._(input, at);
    const rest = reply.status ? second._(input, reply.index) : FAILURE;
    return rest.status ? success(rest.index, reply.value) : FAILURE;
  });
}

export function fallback<T, U>(parser: Parser<T>, value: U): Parser<T | U> {
  const step = steppable(parser);
  return parserFrom((input, at): Reply<T | U> => {
    const reply = step._(input, at);
    return reply.status ? reply : success(at, value);
  });
}

export function atMost<T>(parser: Parser<T>, count: number): Parser<T[]> {
  const step = steppable(parser);
  return parserFrom((input, at) => {
    const values: T[] = [];
    while (at < input.length && values.length < count) {
      const reply = step._(input, at);
      if (!reply.status) break;
      values.push(reply.value);
      at = reply.index;
    }
    return success(at, values);
  });
}

export const many = <T>(parser: Parser<T>): Parser<T[]> => atMost(parser, 2 ** 30 - 1);

/** Unlike Parsimmon's, it never gives a separator back. The list may end in one, unless `expected` names what must follow. */
export function sepBy<T>(parser: Parser<T>, separator: Parser<unknown>, expected?: string): Parser<T[]> {
  const [item, gap] = [steppable(parser), steppable(separator)];
  return parserFrom((input, at) => {
    const values: T[] = [];
    for (;;) {
      const reply = item._(input, at);
      if (!reply.status && expected && values.length > 0) throw grammarErrorAt(input, at, expected);
      if (!reply.status) return success(at, values);
      values.push(reply.value);
      const next = gap._(input, reply.index);
      if (!next.status) return success(reply.index, withoutSpareRoom(values));
      at = next.index;
    }
  });
}
