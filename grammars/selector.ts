// The game's entity selectors, from 1.13, such as `@e[type=pig,distance=..5]`.
//
//   selector = "@" letter ["[" [option ("," option)* [","]] "]"] | name | uuid
//   option   = name "=" value, where each name has a value of its own kind
//   map      = "{" [key "=" value ("," key "=" value)* [","]] "}"
import P from "parsimmon";
import type { Parser } from "./combinators/run.js";
import { match } from "./combinators/tokens.js";
import { QUOTED } from "./data.js";
import { snbtCompound } from "./snbt.js";

export interface Selector {
  /** The letter after `@`, or undefined for a name or a UUID. */
  readonly kind: string | undefined;
  /** The names of its options. */
  readonly options: readonly string[];
}

const equals = match(/\s*=\s*/);

/** Items with commas between them and perhaps one after the last. */
function listIn<T>(opener: RegExp, item: Parser<T>, closer: RegExp): Parser<T[]> {
  const commaOrEnd = match(new RegExp(`\\s*,\\s*|(?=${closer.source})`));
  return item.skip(commaOrEnd).many().wrap(match(opener), match(closer));
}

// Values

const DECIMAL = "-?(?:\\d+(?:\\.(?!\\.)\\d*)?|\\.\\d+)";
const WORD = "[\\w.+-]*";
const ID = "(?:[a-z\\d_.-]*:)?[a-z\\d_./-]*";

const value = (pattern: string): Parser<string> => match(new RegExp(`(?:${pattern})(?=\\s*[,\\]}])`));
const rangeOf = (number: string): Parser<string> => value(`${number}(?:\\.\\.(?:${number})?)?|\\.\\.${number}`);
const negatable = (parser: Parser<unknown>): Parser<unknown> => match(/(?:!\s*)?/).then(parser);

function mapOf(key: string, item: Parser<unknown>): Parser<unknown> {
  return listIn(/\{\s*/, P.seq(match(new RegExp(key)), equals, item), /\s*\}/);
}

const flag = value("true|false");

// Options

const VALUES: readonly (readonly [names: readonly string[], value: Parser<unknown>])[] = [
  [["x", "y", "z", "dx", "dy", "dz"], value(DECIMAL)],
  [["distance", "x_rotation", "y_rotation"], rangeOf(DECIMAL)],
  [["level"], rangeOf("\\d+")],
  [["limit"], value("0*[1-9]\\d*")],
  [["sort"], value("nearest|furthest|random|arbitrary")],
  [["gamemode"], negatable(value("survival|creative|adventure|spectator"))],
  [["tag", "team"], negatable(value(WORD))],
  [["name"], negatable(value(`${QUOTED.source}|${WORD}`))],
  [["type"], negatable(value(`#?${ID}`))],
  [["predicate"], negatable(value(ID))],
  [["nbt"], negatable(snbtCompound)],
  [["scores"], mapOf("[\\w.+-]+", rangeOf("-?\\d+"))],
  [["advancements"], mapOf(ID, flag.or(mapOf("[\\w.+-]+", flag)))],
];

/** What follows each name. Its value is the name. */
const AFTER_NAME = new Map(
  VALUES.flatMap(([names, value]) => names.map((name) => [name, P.seq(equals, value).result(name)] as const)),
);

const optionName = match(/(["']?)\w+\1/).map((text) => text.replace(/["']/g, ""));
const option = optionName.chain((name): Parser<string> => AFTER_NAME.get(name) ?? P.fail("an option"));

const options = listIn(/\[\s*/, option, /\s*\]/);
const noOptions = match(/(?!\[)/).map((): string[] => []);

// Selectors

const variable = P.seqMap(match(/@[parsen]/), noOptions.or(options), (at, options): Selector => ({
  kind: at[1],
  options,
}));

const UUID = "[\\da-fA-F]{1,8}(?:-[\\da-fA-F]{1,4}){3}-[\\da-fA-F]{1,12}";
const QUOTED_NAME = `"(?:[^"\\\\]|\\\\["\\\\]){1,16}"|'(?:[^'\\\\]|\\\\['\\\\]){1,16}'`;
const nameOrUuid = match(new RegExp(`(?:${UUID}|[\\w.+-]{1,16})(?![\\w.+-])|${QUOTED_NAME}`)).map((): Selector => ({
  kind: undefined,
  options: [],
}));

/** It stops where the selector ends. Before 26.1 the game passes over whatever follows. */
export const entitySelector = variable.or(nameOrUuid);
