// Allay's values, and the punctuation that its blocks share.
import { unescapeJson } from "./json.js";
import {
  after,
  either,
  expect,
  lazy,
  nestedIn,
  optional,
  sequence,
  skipMany,
  symbol,
  token,
} from "./combinators/primitives.js";
import type { Parser } from "./combinators/run.js";

export const blank = token("text", /[ \t\r\n]*/);
export const comma = token("punctuation", /[ \t\r\n]*,[ \t\r\n]*/);
export const equals = token("punctuation", /[ \t\r\n]*=[ \t\r\n]*/);

/** `=` and a value, both required. */
export const assigned = <T>(value: Parser<T>, expected: string): Parser<T> =>
  after(expect(equals, '"="'), expect(value, expected));

const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"/;

export const string = token("string", STRING, (text) =>
  text.slice(1, -1).replace(/\\[^]/g, (pair) => (pair === '\\"' ? '"' : pair)),
);
export const assignedString = assigned(string, "a string in double quotes");

export const templateArgument = token("string", STRING, (text) => unescapeJson(text, (pair) => pair));

const boolean = token("number", /(?:true|false)\b/, (text) => text === "true");
/** Alone it means true. */
export const flag = either(
  after(equals, expect(boolean, "true or false")),
  token("text", /(?:)/, () => true),
);

export const COLOR =
  /(?:#[0-9a-fA-F]{6}|(?:dark_)?(?:blue|green|aqua|red|gray)|(?:dark|light)_purple|black|gold|yellow|white|reset)\b/;

export const bareLink = token("string", /https?:\/\/[^(),\s]+/);

const selectorArguments: Parser<unknown> = lazy(() =>
  nestedIn(symbol("["), skipMany(selectorPiece), expect(symbol("]"), 'the selector\'s "]"')),
);
const selectorPiece = either(token("string", /[^[\]"']+|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/), selectorArguments);
export const selector = sequence([token("tag", /@[parsen]\b/), optional(selectorArguments)], (_, start, end, input) =>
  input.slice(start, end),
);

export const KEYBINDS = new RegExp(
  "(?:hotbar\\.[1-9]|debug\\.[A-Za-z]+|advancements|attack|back|chat|command|drop|forward|friends|fullscreen|hotbar|" +
    "inventory|jump|left|loadToolbarActivator|pickItem|playerlist|quickActions|right|saveToolbarActivator|screenshot|" +
    "smoothCamera|sneak|socialInteractions|spectatorHotbar|spectatorOutlines|sprint|swapOffhand|toggleGui|" +
    "togglePerspective|toggleSpectatorShaderEffects|use)(?![\\w.])",
);
