// What stands in the parentheses of `[label](definition)`: words, of which some take the following words as their value.
import type { Span } from "./run.js";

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

function wordsOf(input: string, start: number, end: number): Word[] {
  const text = input.slice(start, end);
  let length = text.length;
  while (text[length - 1] === " " && text[length - 2] === " ") length--;
  let at = start;
  return text
    .slice(0, length)
    .split(" ")
    .map((word) => ({ text: word, start: at, end: (at += word.length + 1) - 1 }));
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

export function settingsOf(input: string, from: number, to: number): MineDownSetting[] {
  const words = wordsOf(input, from, to);
  const settings: MineDownSetting[] = [];
  let mayBeLink = true;
  for (let at = 0; at < words.length; at++) {
    const { text, start } = words[at]!;
    const add = (key: string, valueStart: number, cut = 0): void => {
      const { end } = words[at]!;
      settings.push({ key, value: input.slice(valueStart, end - cut), valueStart, start, end });
    };
    const addValue = (key: string, valueStart: number): void => {
      if (valueStart > start && input[valueStart] === "{" && valueStart < words[at]!.end) {
        const [last, isClosed] = bracedEnd(words, at);
        at = last;
        return add(key, valueStart + 1, Number(isClosed));
      }
      while (at + 1 < words.length && !KEY.test(words[at + 1]!.text)) at++;
      add(key, valueStart);
    };
    const [lead = "", wordKey, valueKey] = KEY.exec(text) ?? [];
    const isList = CODE.test(text) || LIST.test(text);
    if (/^rainbow/i.test(text)) add("rainbow", start);
    else if (isList) add("list", start);
    else if (wordKey) add(wordKey.toLowerCase(), start + lead.length);
    else if (valueKey) addValue(valueKey.toLowerCase(), start + lead.length);
    else if (mayBeLink && LINK_SHAPED.test(text)) add("open_url", start);
    else addValue(text.startsWith("/") ? "run_command" : "show_text", start);
    mayBeLink = /^(?:list|color|shadow|format)$/.test(settings.at(-1)!.key);
  }
  return settings;
}
