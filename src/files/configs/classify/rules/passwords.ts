// Passwords and keys, in which `&d` is two characters like any others.
import { leadOf, type Candidate, type Rule } from "../rule.js";
import { isInWord, isOneWord } from "./words.js";

const MAY_BE_SECRET = { is: "doubt", why: "this may be a password or a key", mayBeSecret: true } as const;

const STARTS_WITH_TAG = /^<[#\w][^<>]*>/;
/** A space, a letter beyond ASCII or a placeholder. */
const HAS_WORDS = /\s|[^\0-\x7f§]|%\w+%|\{\w+\}/;
const ENDS_BETWEEN_WORDS = /(?:^|[\s%}\]>])$/;
const NAME_OR_SMALL_NUMBER = /^(?:[A-Z][a-z]+|\d{0,4})$/;
/** `#ffcc66&l`, at the start of a word or after another such colour. */
const BARE_HEX_AND_CODE = /(?:^|[^&§\w]|#[\da-f]{6})#[\da-f]{6}&[\da-fk-or]/i;
const ONLY_LETTERS = /^[A-Za-z:!.]*$/;

/** Under a key such as `wrong-password` or `no-key`, only what is plainly a message is taken for one. */
function readsAsSentence(candidate: Candidate): boolean {
  const { key, text, markup, file } = candidate;
  if (STARTS_WITH_TAG.test(text.slice(markup[0]!.start)) && /\s/.test(text)) return true;
  // A crate's key and a shop's tokens have names and messages, too.
  const mayBeThing = !/pass|pwd|secret/i.test(key);
  if (mayBeThing && BARE_HEX_AND_CODE.test(text)) return true;
  const lead = leadOf(candidate);
  if (HAS_WORDS.test(text.trim()))
    return ENDS_BETWEEN_WORDS.test(lead) && (lead === "" || /[%{]/.test(text) || file.isAmongMessages(key));
  if (lead !== "") return false;
  const rest = text.slice(markup.at(-1)!.end);
  const isName = mayBeThing && NAME_OR_SMALL_NUMBER.test(rest);
  return isName || (ONLY_LETTERS.test(rest) && file.isAmongMessages(key));
}

export const SECRET_KEY_RULES: readonly Rule[] = [
  {
    name: "secret-key",
    ...MAY_BE_SECRET,
    applies: (candidate) => candidate.hasSecretKey && !readsAsSentence(candidate),
  },
];

/** Letters and digits that take turns, as they seldom do in words. */
const TAKES_TURNS = /[a-z]\d+[a-z]+\d|\d[a-z]+\d+[a-z]|[a-z][A-Z]+[a-z]*\d\w|\d[A-Z][a-z][A-Z\d]/;

const SHORTEST_PASSWORD = 6;

/** One word whose only markup is `&` codes, away from messages. */
function mayBePassword({ key, text, markup, file }: Candidate): boolean {
  if (text.length < SHORTEST_PASSWORD || !isOneWord(text)) return false;
  return markup.every(({ start }) => text[start] === "&") && !file.isAmongMessages(key);
}

const withoutCodes = (text: string): string => text.replace(/&#[\da-f]{6}|&[\da-fk-orx]/gi, "");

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
    applies: (candidate) =>
      candidate.markup.every((span) => isInWord(candidate.text, span)) && mayBePassword(candidate),
  },
  {
    name: "random-word",
    ...MAY_BE_SECRET,
    applies: (candidate) => mayBePassword(candidate) && TAKES_TURNS.test(withoutCodes(candidate.text)),
  },
];
