// Allay's values, and the punctuation that its blocks share.
//
//   string   = '"' (character | "\" character)* '"'
//   flag     = ["=" ("true" | "false")]
//   selector = "@" letter [brackets]
//   brackets = "[" (text | quoted | brackets)* "]"
import P from "parsimmon";
import { expect } from "../combinators/commit.js";
import { nestedIn } from "../combinators/nesting.js";
import { resumable } from "../combinators/resumable.js";
import type { Parser } from "../combinators/run.js";
import { sourceOf } from "../combinators/spans.js";
import { asToken, symbol, token } from "../combinators/tokens.js";
import { unescapeJson } from "../json.js";
import { quotedExtent } from "../quoted.js";

export const blank = token("text", /[ \t\r\n]*/);
export const comma = token("punctuation", /[ \t\r\n]*,[ \t\r\n]*/);
const equals = token("punctuation", /[ \t\r\n]*=[ \t\r\n]*/);

/** One of some words, and not the start of a longer one. */
export function keyword<Word extends string>(...words: Word[]): Parser<Word> {
  return token("key", new RegExp(`(?:${words.join("|")})\\b`), (word) => word as Word);
}

/** `=` and a value, both required. */
export function assigned<T>(value: Parser<T>, expected: string): Parser<T> {
  return expect(equals, '"="').then(expect(value, expected));
}

const quoted = token("string", /"[^"\\]*(?:\\[^][^"\\]*)*"/);

/** Only `\"` is an escape here. Any other backslash stays. */
export const string = quoted.map((text) =>
  text.slice(1, -1).replace(/\\[^]/g, (pair) => (pair === '\\"' ? '"' : pair)),
);
export const assignedString = assigned(string, "a string in double quotes");

/** It has JSON's escapes, and keeps those that JSON lacks. */
export const templateArgument = quoted.map((text) => unescapeJson(text, (pair) => pair));

const boolean = token("number", /(?:true|false)\b/).map((word) => word === "true");
export const flag = equals.then(expect(boolean, "true or false")).fallback(true);

export const color = token(
  "tag",
  /(?:#[0-9a-fA-F]{6}|(?:dark_)?(?:blue|green|aqua|red|gray)|(?:dark|light)_purple|black|gold|yellow|white|reset)\b/,
);

export const link = string.or(token("string", /https?:\/\/[^(),\s]+/));

export const pageNumber = token("number", /0*[1-9]\d*/).map((digits) => digits.replace(/^0+/, ""));

const textOrQuoted = token("string", /[^[\]"']+/).or(asToken("string", quotedExtent));
const brackets: Parser<unknown> = P.lazy(() =>
  nestedIn(
    symbol("["),
    resumable(textOrQuoted.or(brackets), (piece) => piece.many()),
    expect(symbol("]"), 'the selector\'s "]"'),
  ),
);
export const selector = sourceOf(token("tag", /@[parsen]\b/).then(brackets.fallback(undefined)));

export const KEYBINDS = new RegExp(
  "(?:hotbar\\.[1-9]|debug\\.[A-Za-z]+|advancements|attack|back|chat|command|drop|forward|friends|fullscreen|hotbar|" +
    "inventory|jump|left|loadToolbarActivator|pickItem|playerlist|quickActions|right|saveToolbarActivator|screenshot|" +
    "smoothCamera|sneak|socialInteractions|spectatorHotbar|spectatorOutlines|sprint|swapOffhand|toggleGui|" +
    "togglePerspective|toggleSpectatorShaderEffects|use)(?![\\w.])",
);

export const keybind = token("string", KEYBINDS);
