// What stands in the parentheses of MineDown's `[label](definition)`.
//
//   definition = (link | settings) (" " settings)*
//   settings   = style [" " link] | other
//   style      = list | ("color" | "format" | "shadow") "=" word
//   other      = wordKey "=" word | textKey "=" (braced | words) | rainbow | "/" words | words
//   words      = word (" " word)*, up to the next word that starts with a key
//   braced     = "{" word (" " word)* "}", where a word with "={" opens a level and one that ends in "}" closes one
import P from "parsimmon";
import { withoutSpareRoom } from "../combinators/lists.js";
import { untilClosed } from "../combinators/nesting.js";
import { run, type Parser, type Span } from "../combinators/run.js";
import { mapSpan } from "../combinators/spans.js";
import { match } from "../combinators/tokens.js";

/**
 * One setting of a definition. `key` is the one that is written, in lower case, or else what the word was taken for:
 * `rainbow`, `list` (of colours and decorations), `open_url`, `run_command` or `show_text`.
 */
export interface MineDownSetting extends Span {
  readonly key: string;
  /** Without its braces. */
  readonly value: string;
  readonly valueStart: number;
}

/** A colour or a decoration. */
export const KNOWN_PART =
  "(?:#(?:[\\da-f]{3}){1,2}|(?:dark_)?(?:blue|green|aqua|red|gray)|(?:dark|light)_purple|black|gold|yellow|white|" +
  "!?(?:bold|italic|underlined?|strikethrough|obfuscated|magic))";

export const HOST = "(?:https?://)?[\\w.-]{1,253}\\.[a-z]{2,18}";
const LINK = `${HOST}(?:/[^ \\t-\\r]*)?`;
export const LINK_SHAPED = new RegExp(`^${LINK}$`);

const STYLE_KEYS = "color|format|shadow";
const WORD_KEYS = "font|translate|sprite|atlas|player_head|texture|hat|profile|show_dialog";
const TEXT_KEYS =
  "with|insert|run_command|suggest_command|copy_to_clipboard|open_file|open_url|change_page|show_text|hover|" +
  "show_item|show_entity|custom|payload";

// Values

interface Value {
  readonly text: string;
  readonly start: number;
}

const valueAt = (input: string, start: number, end: number): Value => ({ text: input.slice(start, end), start });
const wholeWord = (pattern: string, flags = ""): Parser<Value> =>
  match(new RegExp(`(?:${pattern})(?= |$)`, flags), valueAt);

const space = match(/ /);
const word = match(/[^ ]*/, valueAt);
const words = match(new RegExp(`[^]*?(?=$| (?:${STYLE_KEYS}|${WORD_KEYS}|${TEXT_KEYS})=)`, "i"), valueAt);

function isEscaped(text: string, at: number): boolean {
  let first = at;
  while (text[first - 1] === "\\") first--;
  return (at - first) % 2 === 1;
}

function levelsOpened(word: string): number {
  const at = word.indexOf("={");
  return at > 0 && !isEscaped(word, at) ? 1 : 0;
}

function levelsClosed(word: string): number {
  return word.endsWith("}") && !isEscaped(word, word.length - 1) ? 1 : 0;
}

const firstInBraces = match(/\{[^ ]*/).map((word) => 1 - levelsClosed(word));
const nextInBraces = space.then(word).map(({ text }) => levelsOpened(text) - levelsClosed(text));
const braced = mapSpan(untilClosed(firstInBraces, nextInBraces), (isClosed, start, end, input) =>
  valueAt(input, start + 1, isClosed ? end - 1 : end),
);

// Settings

function written(keys: string, value: Parser<Value>): Parser<MineDownSetting> {
  const key = match(new RegExp(`(?:${keys})=`, "i"), (input, start, end) => input.slice(start, end - 1).toLowerCase());
  return mapSpan(P.seq(key, value), ([key, value], start, end) => {
    return { key, value: value.text, valueStart: value.start, start, end };
  });
}

function implied(key: string, value: Parser<Value>): Parser<MineDownSetting> {
  return mapSpan(value, ({ text }, start, end) => ({ key, value: text, valueStart: start, start, end }));
}

const list = implied("list", wholeWord(`[,-]*${KNOWN_PART}(?:[,-][^= ]*)?`, "i").or(wholeWord("[\\da-fk-or]")));
const rainbow = implied("rainbow", wholeWord("rainbow[^ ]*", "i"));
const style = P.alt(list, written(STYLE_KEYS, word));

// `red-a.com` is a list, and `rainbow.com` a rainbow.
const address = wholeWord(LINK);
const link = P.lookahead(address).notFollowedBy(list.or(rainbow)).then(implied("open_url", address));

const other = P.alt(
  written(TEXT_KEYS, braced.or(words)),
  written(WORD_KEYS, word),
  rainbow,
  implied("run_command", P.lookahead(match(/\//)).then(words)),
  implied("show_text", words),
);

// An address is a link only at the start or after a style. Elsewhere it begins hover text.
const styleAndLink = P.seqMap(style, space.then(link).fallback(undefined), (style, link) =>
  link ? [style, link] : [style],
);
const alone = (setting: MineDownSetting): MineDownSetting[] => [setting];
const settings = styleAndLink.or(other.map(alone));
const definition = P.seqMap(link.map(alone).or(settings), space.then(settings).many(), (first, rest) => {
  for (const more of rest) first.push(...more);
  return withoutSpareRoom(first);
});

/** The settings between `from` and `to`. Any text is a definition. */
export function settingsOf(input: string, from: number, to: number): MineDownSetting[] {
  // Spaces at the end count as one.
  while (to - 2 >= from && input.startsWith("  ", to - 2)) to--;
  return run(definition, input.slice(0, to), { maxDepth: 0, from });
}
