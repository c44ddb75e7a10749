// The game's entity selectors, from 1.13: `@e[type=pig,distance=..5]`, a name or a UUID.
import { QUOTED } from "./data.js";
import { after, ahead, before, between, either, separated, sequence, symbol, token } from "./combinators/primitives.js";
import type { Parser } from "./combinators/run.js";
import { snbtValue } from "./snbt.js";

export interface Selector {
  /** The letter after `@`, or undefined for a name or a UUID. */
  readonly kind: string | undefined;
  /** The names of its options. */
  readonly options: readonly string[];
}

const value = (pattern: string): Parser<string> => token("string", new RegExp(`(?:${pattern})(?=\\s*[,\\]}])`));
const comma = token("punctuation", /\s*,\s*/);
const equals = token("punctuation", /\s*=\s*/);
const negatable = (parser: Parser<unknown>): Parser<unknown> => after(token("punctuation", /(?:!\s*)?/), parser);

const DECIMAL = "-?(?:\\d+(?:\\.(?!\\.)\\d*)?|\\.\\d+)";
const WORD = "[\\w.+-]*";
const ID = "(?:[a-z\\d_.-]*:)?[a-z\\d_./-]+";
const rangeOf = (number: string): Parser<string> => value(`${number}(?:\\.\\.(?:${number})?)?|\\.\\.${number}`);

const mapOf = (key: string, item: Parser<unknown>): Parser<unknown> =>
  between(
    token("punctuation", /\{\s*/),
    separated(after(before(token("key", new RegExp(key)), equals), item), comma),
    token("punctuation", /\s*\}/),
  );

const flag = value("true|false");

const option = (names: string, argument: Parser<unknown>): Parser<string> =>
  before(
    token("key", new RegExp(`(["']?)(?:${names})\\1(?=\\s*=)`), (text) => text.replace(/["']/g, "")),
    after(equals, argument),
  );

const anyOption = either(
  option("d?[xyz]", value(DECIMAL)),
  option("distance|[xy]_rotation", rangeOf(DECIMAL)),
  option("level", rangeOf("\\d+")),
  option("limit", value("0*[1-9]\\d*")),
  option("sort", value("nearest|furthest|random|arbitrary")),
  option("gamemode", negatable(value("survival|creative|adventure|spectator"))),
  option("tag|team", negatable(value(WORD))),
  option("name", negatable(value(`${QUOTED.source}|${WORD}`))),
  option("type", negatable(value(`#?${ID}`))),
  option("predicate", negatable(value(ID))),
  option("nbt", negatable(after(ahead(symbol("{")), snbtValue))),
  option("scores", mapOf("[\\w.+-]+", rangeOf("-?\\d+"))),
  option("advancements", mapOf(ID, either(flag, mapOf("[\\w.+-]+", flag)))),
);

const options = between(token("punctuation", /\[\s*/), separated(anyOption, comma), token("punctuation", /\s*\]/));
const noOptions = token("text", /(?!\[)/, (): string[] => []);

const withAt = sequence([token("tag", /@[parsen]/), either(options, noOptions)], ([at, options]): Selector => ({
  kind: at[1],
  options,
}));

const UUID = "[\\da-fA-F]{1,8}(?:-[\\da-fA-F]{1,4}){3}-[\\da-fA-F]{1,12}";
const QUOTED_NAME = `"(?:[^"\\\\]|\\\\["\\\\]){1,16}"|'(?:[^'\\\\]|\\\\['\\\\]){1,16}'`;
const named = token("string", new RegExp(`(?:${UUID}|[\\w.+-]{1,16})(?![\\w.+-])|${QUOTED_NAME}`), (): Selector => ({
  kind: undefined,
  options: [],
}));

/** It stops where the selector ends. Before 26.1 the game passes over whatever follows. */
export const entitySelector = either(withAt, named);
