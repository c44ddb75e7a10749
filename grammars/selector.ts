// The game's entity selectors, from 1.13, such as `@e[type=pig,distance=..5]`.
//
//   selector = "@" letter ["[" [option ("," option)* [","]] "]"] | name | uuid
//   option   = name "=" ["!"] value, where each name has a value of its own kind
//   range    = number [".." [number]] | ".." number
//   map      = "{" (key "=" value [","])* "}"
//
// Spaces may stand between the parts of the options, but not after a last comma.
import P from "parsimmon";
import { decimal, integer, quoted, word } from "./brigadier.js";
import { expect, refuse } from "./combinators/commit.js";
import type { Parser } from "./combinators/run.js";
import { mapSpan, sourceOf } from "./combinators/spans.js";
import { match, symbol } from "./combinators/tokens.js";
import type { DataNode } from "./data.js";
import { snbtCompound } from "./snbt.js";

export interface SelectorOption {
  readonly name: string;
  readonly isNegated: boolean;
  /** The value of `type`, with the `#` of a tag. */
  readonly type?: string;
  /** The value of `nbt`. */
  readonly filter?: DataNode;
}

export interface Selector {
  /** The letter after `@`, or undefined for a name or a UUID. */
  readonly kind: string | undefined;
  readonly options: readonly SelectorOption[];
}

/** What Java counts as white space, which leaves out the spaces that do not break. */
const blank = match(/[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]*/);
const equals = symbol("=").trim(blank);

// Values

const string = quoted.or(word);
const id = match(/(?:[a-z\d_.-]*:)?[a-z\d_./-]*/);
const oneOf = (...choices: string[]): Parser<string> => word.assert((text) => choices.includes(text), "a choice");
const flag = string.assert((text) => text === "true" || text === "false", "true or false");
const count = integer.assert((value) => value >= 1, "a count");

const entityTag = sourceOf(P.seq(symbol("#"), blank, id));
const entityType = id.assert((text) => /[^:]$/.test(text), "an id with a path");

/** The ends that a range has, the lower one first. */
function rangeOf(number: Parser<number>): Parser<number[]> {
  const dots = symbol("..");
  const oneEnd = P.alt(number.skip(dots.atMost(1)), dots.then(number));
  return P.alt<number[]>(P.seq(number.skip(dots), number), P.seq(oneEnd));
}

function ascending(range: Parser<number[]>): Parser<number[]> {
  return mapSpan(range, (ends, start, end) =>
    ends[0]! > ends.at(-1)! ? refuse("a range's lower end lies above its upper end", start, end) : ends,
  );
}

const fromZero = (range: Parser<number[]>): Parser<number[]> => range.assert((ends) => ends[0]! >= 0, "0 or more");

function mapOf(key: Parser<unknown>, value: Parser<unknown>): Parser<unknown> {
  const entry = P.seq(blank, key, equals, value, blank, symbol(",").atMost(1));
  return entry.many().wrap(symbol("{").then(blank), symbol("}"));
}

// Options

/** What follows the `=` of an option. */
type OptionValue = Omit<SelectorOption, "name">;

const notNegatable = (value: Parser<unknown>): Parser<OptionValue> => value.result({ isNegated: false });

const negation = symbol("!").then(blank).result(true).fallback(false);

/** `fieldsOf` gives what the option's node keeps of the value. */
function negatable<T>(value: Parser<T>, fieldsOf?: (value: T) => Partial<OptionValue>): Parser<OptionValue> {
  return P.seqMap(negation, value, (isNegated, read) => ({ isNegated, ...fieldsOf?.(read) }));
}

const OPTION_VALUES: readonly (readonly [names: readonly string[], value: Parser<OptionValue>, expected: string])[] = [
  [["x", "y", "z", "dx", "dy", "dz"], notNegatable(decimal), "a number"],
  [["x_rotation", "y_rotation"], notNegatable(rangeOf(decimal)), "a range"],
  [["distance"], notNegatable(fromZero(ascending(rangeOf(decimal)))), "a range from 0 up"],
  [["level"], notNegatable(fromZero(ascending(rangeOf(integer)))), "a range of whole numbers from 0 up"],
  [["limit"], notNegatable(count), "a whole number from 1 up"],
  [["sort"], notNegatable(oneOf("nearest", "furthest", "random", "arbitrary")), "an order"],
  [["gamemode"], negatable(oneOf("survival", "creative", "adventure", "spectator")), "a game mode"],
  [["tag", "team"], negatable(word), "a word"],
  [["name"], negatable(string), "a name"],
  [["type"], negatable(entityTag.or(entityType), (type) => ({ type })), "an entity type"],
  [["predicate"], negatable(id), "an id"],
  [["nbt"], negatable(snbtCompound, (filter) => ({ filter })), "a compound"],
  [["scores"], notNegatable(mapOf(word, ascending(rangeOf(integer)))), "objectives with their ranges"],
  [
    ["advancements"],
    notNegatable(mapOf(id, P.alt<unknown>(flag, mapOf(word, flag)))),
    "advancements with true or false",
  ],
];

/** What follows each name. */
const AFTER_NAME = new Map(
  OPTION_VALUES.flatMap(([names, value, expected]) =>
    names.map((name) => [name, expect(equals, '"="').then(expect(value, expected))] as const),
  ),
);

const optionName = string.assert((name) => AFTER_NAME.has(name), "an option");
const option = expect(optionName, "an option").chain((name) =>
  AFTER_NAME.get(name)!.map((value): SelectorOption => ({ name, ...value })),
);

const commaOrEnd = expect(match(/,|(?=\])/), '"," or "]"');
const listedOption = match(/(?!\])/)
  .then(option.trim(blank))
  .skip(commaOrEnd);
const options = listedOption.many().wrap(symbol("[").then(blank), symbol("]"));

// Selectors

const variable = P.seqObj<Selector>(symbol("@"), ["kind", match(/[parsen]/)], ["options", options.fallback([])]);

const isName = (text: string): boolean => text.length >= 1 && text.length <= 16;
const isUuid = (text: string): boolean => /^[\da-f]{1,8}(?:-[\da-f]{1,4}){3}-[\da-f]{1,12}$/i.test(text);
const nameOrUuid = string
  .assert((text) => isName(text) || isUuid(text), "a name or a UUID")
  .result<Selector>({ kind: undefined, options: [] });

/** It stops where the selector ends. It does not know which options may stand together. */
export const entitySelector = variable.or(nameOrUuid);
