// Passwords and keys, in which `&d` is two characters like any others.
import { isCredentialKey, mayBeSecretKey } from "../../../secrets.js";
import type { Value } from "../../../syntaxes/value.js";
import { wordsOf } from "../keys.js";
import type { MarkedValue, Rule } from "../rule.js";
import { isConnectionSetting } from "../surroundings.js";
import { hasPlaceholder, isInWord, isOneWord, isSentence, withoutCodes } from "../wording.js";

const MAY_BE_SECRET = { is: "secret", why: "this may be a password or a key" } as const;

const FAULT = "wrong|invalid|incorrect|bad|no|not|missing|empty|short|long|weak|unsafe|mismatch|error|fail(?:ed)?";
const NOTICE = "enter|usage|help|prompt|message|msg|title|lore|changed|success|required|needs?";
const MESSAGE_NAME = new RegExp(`\\b(?:${FAULT}|${NOTICE})\\b`);

/** `wrong-password` or `no-key`. */
const hasKeyOfMessage = ({ name }: MarkedValue): boolean => MESSAGE_NAME.test(wordsOf(name));

const holdsLogin = (section: readonly Value[]): boolean =>
  section.some((value) => isConnectionSetting(value) || isCredentialKey(value.key));

const holdsConnection = (section: readonly Value[]): boolean => section.some(isConnectionSetting);

const STARTS_WITH_TAG = /^<[#\w][^<>]*>/;
const SPACE_OR_BEYOND_ASCII = /\s|[^\0-\x7f§]/;
const ENDS_BETWEEN_WORDS = /(?:^|[\s%}\]>:("'])$/;

const hasTagAmongWords = ({ text, lead }: MarkedValue): boolean =>
  STARTS_WITH_TAG.test(text.slice(lead.length)) && /\s/.test(text);

/** In `&correct horse`, the letter of the code may be the first of a word. */
const startsInMidWord = ({ text }: MarkedValue): boolean => /^&[A-Za-z][a-z]/.test(text);

const colorsSeveralWords = (text: string): boolean => text.split(" ").filter((word) => /^[&§]\w/.test(word)).length > 1;

/** Whether several words under a secret's key are plainly for players. */
function isShownPhrase(value: MarkedValue): boolean {
  const { key, text, lead, file } = value;
  if (hasTagAmongWords(value) || hasKeyOfMessage(value)) return true;
  if (!ENDS_BETWEEN_WORDS.test(lead)) return false;
  if (hasPlaceholder(text) || colorsSeveralWords(text)) return true;
  if (file.isAmongMessages(key)) return !isCredentialKey(key) || !startsInMidWord(value);
  if (file.askBeside(key, holdsConnection) || startsInMidWord(value)) return false;
  return isCredentialKey(key) ? isSentence(text) : lead === "";
}

const BARE_HEX = /^#[\da-f]{6}/i;
const ONLY_LETTERS = /^[A-Za-z:!.]*$/;
/** `Wrong!` or `Password:`, or the very word that the key has. */
const LABEL = /^(?:[A-Za-z]+[:!.]+|password|token|secret)$/i;
const NAME = /^(?:[A-Z][a-z]+)?$/;
/** `&e100`. In `&12345`, the code's digit may be the first of the number. */
const AMOUNT = /^&[a-f]\d{1,4}$/;

/** Keys such as `crate-key` and `tokens` may hold an item's name. The singular `token` is nearly always a credential. */
const mayNameThing = ({ key, name }: MarkedValue): boolean => !isCredentialKey(key) && !/token$/i.test(name);

/** Whether one word under a secret's key is plainly for players. */
function isShownWord(value: MarkedValue): boolean {
  const { key, text, markup, lead, file } = value;
  if (lead.replace(BARE_HEX, "") !== "") return false;
  const word = text.slice(markup.at(-1)!.end);
  if (hasKeyOfMessage(value)) return ONLY_LETTERS.test(word);
  if (!mayNameThing(value)) return LABEL.test(word) && file.isAmongMessages(key);
  if (file.isAmongMessages(key)) return ONLY_LETTERS.test(word) || AMOUNT.test(text);
  return (NAME.test(word) || AMOUNT.test(text)) && !file.askBeside(key, holdsLogin);
}

function isPlainlyShown(value: MarkedValue): boolean {
  const isPhrase = SPACE_OR_BEYOND_ASCII.test(value.text.trim()) || hasPlaceholder(value.text);
  return isPhrase ? isShownPhrase(value) : isShownWord(value);
}

export const SECRET_KEY_RULES: readonly Rule[] = [
  { name: "secret-key", ...MAY_BE_SECRET, applies: (value) => mayBeSecretKey(value.key) && !isPlainlyShown(value) },
];

/** Words seldom mix letters and digits in these ways. */
const RANDOM_MIXES = [
  /[a-z]\d+[a-z]+\d/, // k3x9
  /\d[a-z]+\d+[a-z]/, // 3k9x
  /[a-z][A-Z]+[a-z]*\d\w/, // kX3a
  /\d[A-Z][a-z][A-Z\d]/, // 3KxQ
];

const looksRandom = (text: string): boolean => RANDOM_MIXES.some((mix) => mix.test(text));

/** `#ffcc66&l`, at the start of a word or after another such colour. */
const BARE_HEX_AND_CODE = /(?:^|[^&§\w]|#[\da-f]{6})#[\da-f]{6}&[\da-fk-or]/i;

const SHORTEST_PASSWORD = 6;

/** One word whose only markup is `&` codes, away from messages. */
function mayBePassword({ key, text, markup, file }: MarkedValue): boolean {
  if (text.length < SHORTEST_PASSWORD || !isOneWord(text)) return false;
  return markup.every(({ start }) => text[start] === "&") && !file.isAmongMessages(key);
}

export const RANDOM_WORD_RULES: readonly Rule[] = [
  {
    name: "bare-hex",
    is: "message",
    why: "a hex colour without a marker stands before a code, and its digits only look random",
    applies: ({ text }) => isOneWord(text) && BARE_HEX_AND_CODE.test(text),
  },
  {
    name: "one-word",
    ...MAY_BE_SECRET,
    applies: (value) => value.markup.every((span) => isInWord(value.text, span)) && mayBePassword(value),
  },
  {
    name: "random-word",
    ...MAY_BE_SECRET,
    applies: (value) => mayBePassword(value) && looksRandom(withoutCodes(value.text)),
  },
];
