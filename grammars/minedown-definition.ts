// What stands in the parentheses of `[label](definition)`: words, of which some take the following words as their value.
import type { Span } from "./combinators/run.js";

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

export const KNOWN_PART =
  "(?:#(?:[\\da-f]{3}){1,2}|(?:dark_)?(?:blue|green|aqua|red|gray)|(?:dark|light)_purple|black|gold|yellow|white|" +
  "!?(?:bold|italic|underlined?|strikethrough|obfuscated|magic))";

export const HOST = "(?:https?://)?[\\w.-]{1,253}\\.[a-z]{2,18}";
export const LINK_SHAPED = new RegExp(`^${HOST}(?:/[^ \\t-\\r]*)?$`);

const LIST = new RegExp(`^[,-]*${KNOWN_PART}(?:[,-][^=]*)?$`, "i");
const CODE = /^[\da-fk-or]$/;

const WORD_KEYS = "color|format|shadow|font|translate|sprite|atlas|player_head|texture|hat|profile|show_dialog";
const VALUE_KEYS =
  "with|insert|run_command|suggest_command|copy_to_clipboard|open_file|open_url|change_page|show_text|hover|show_item|show_entity|custom|payload";
const KEY = new RegExp(`^(?:(${WORD_KEYS})|(${VALUE_KEYS}))=`, "i");

interface Word extends Span {
  readonly text: string;
}

function wordsOf(input: string, from: number, to: number): Word[] {
  while (to - 2 >= from && input[to - 1] === " " && input[to - 2] === " ") to--;
  const words: Word[] = [];
  for (let start = from, end = from; end <= to; end++) {
    if (end < to && input[end] !== " ") continue;
    words.push({ text: input.slice(start, end), start, end });
    start = end + 1;
  }
  return words;
}

function isEscaped(text: string, at: number): boolean {
  let first = at;
  while (text[first - 1] === "\\") first--;
  return (at - first) % 2 === 1;
}

/** The index of the last word of a value in braces, and whether it has the closing one. */
function bracedEnd(words: readonly Word[], first: number): [last: number, isClosed: boolean] {
  let open = 1;
  for (let at = first; at < words.length; at++) {
    const { text } = words[at]!;
    const inner = text.indexOf("={");
    if (at > first && inner > 0 && !isEscaped(text, inner)) open++;
    if (text.endsWith("}") && !isEscaped(text, text.length - 1) && --open === 0) return [at, true];
  }
  return [words.length - 1, false];
}

/** What a word without a key is taken for. */
function impliedKey(word: string, mayBeLink: boolean): string {
  if (CODE.test(word) || LIST.test(word)) return "list";
  if (/^rainbow/i.test(word)) return "rainbow";
  return mayBeLink && LINK_SHAPED.test(word) ? "open_url" : word.startsWith("/") ? "run_command" : "show_text";
}

export function settingsOf(input: string, from: number, to: number): MineDownSetting[] {
  const words = wordsOf(input, from, to);
  const settings: MineDownSetting[] = [];
  let mayBeLink = true;
  for (let at = 0; at < words.length; at++) {
    const { text, start } = words[at]!;
    const written = text.includes("=") ? KEY.exec(text) : null;
    const key: string = written ? written[0].slice(0, -1).toLowerCase() : impliedKey(text, mayBeLink);
    const takesMore = written ? written[2] !== undefined : key === "run_command" || key === "show_text";
    let valueStart = start + (written?.[0].length ?? 0);
    let isClosed = false;
    if (takesMore && written && text[written[0].length] === "{") {
      [at, isClosed] = bracedEnd(words, at);
      valueStart++;
    } else while (takesMore && at + 1 < words.length && !KEY.test(words[at + 1]!.text)) at++;
    const { end } = words[at]!;
    settings.push({ key, value: input.slice(valueStart, isClosed ? end - 1 : end), valueStart, start, end });
    mayBeLink = key === "list" || key === "color" || key === "shadow" || key === "format";
  }
  return settings;
}
