// What may be a secret, and so is never printed.
import type { Span } from "../model/source.js";
import { applyEdits, type Edit } from "./edits.js";

/** These are distinctive enough to count inside a longer name too. */
const PASSWORD =
  "pass(?:word|wort|wd|phrase|code)|kennwort|wachtwoord|contrase[ñn]a|пароль|密码|密碼|パスワード|비밀번호";
/** These count only as whole words. */
const SHORT_PASSWORD = "pwd|senha|mot.de.passe|has[łl]o|heslo|[şs]ifre|jelsz[óo]";
const FOR_A_SERVICE = "api|access|private|licen[cs]e|auth|client|bot|secret|encryption|refresh|bearer|jwt|discord";
const MAY_BE_SECRET = "pass|pw|pin|secret|token|(?:server)?key|auth|credential|salt|hash|webhook|licen[cs]e|dsn";

const wholeWord = (choices: string): string => `(?<![a-z])(?:${choices})s?(?![a-z])`;

const CREDENTIAL_NAME = new RegExp(
  [
    PASSWORD,
    wholeWord(SHORT_PASSWORD),
    wholeWord(`(?:${FOR_A_SERVICE})[-_ ]?(?:key|token)`),
    "^(?:(?:db|sql|mysql|redis|rcon|smtp|ftp|user)[-_ ]?)?(?:pass|pw)\\d*$",
    "secret\\d*$",
  ].join("|"),
);

const SECRET_NAME = new RegExp(`${wholeWord(MAY_BE_SECRET)}\\d*$|token$`);

/** In `passwords.admin`, the name is that of an account. */
const IN_SECTION_OF_PASSWORDS = /(?:^|\.)(?:passwords|credentials)\.[^.]*$/i;

const LONGEST_NAME = 60;

/** The last name of a key in small letters, with a space before each word that had a capital. */
function lastWordsOf(key: string): string {
  const name = key.slice(key.lastIndexOf(".") + 1).slice(-LONGEST_NAME);
  const withoutIndex = name.endsWith("]") ? name.replace(/\[\d+\]$/, "") : name;
  return withoutIndex.replace(/[a-z](?=[A-Z])/g, "$& ").toLowerCase();
}

/** Whether a key names a password or a service's key, as `mysql-password-prod` and `botToken` do. */
export const isCredentialKey = (key: string): boolean =>
  CREDENTIAL_NAME.test(lastWordsOf(key)) || IN_SECTION_OF_PASSWORDS.test(key);

/** Beside those, the keys whose last word may also name a thing in the game, as in `vote-key` or `tokens`. */
export function mayBeSecretKey(key: string): boolean {
  const words = lastWordsOf(key);
  return SECRET_NAME.test(words) || CREDENTIAL_NAME.test(words) || IN_SECTION_OF_PASSWORDS.test(key);
}

const stars = (text: string): string => text.replace(/[^\r\n]/g, "*");

/** A name and the `:` or `=` after it. */
const NAME_AND_SEPARATOR = /(?<![\p{L}\w-])([\p{L}\w-]+)["']?[ \t]*[:=] ?/gu;
const LOGIN_IN_ADDRESS = /(?<=:\/\/)[^\s/@]+(?=@)/g;
/** `a: b`, `"a":b`, `a = b` or `a="b"`. A password may have a `:` or an `=` in other places. */
const HAS_KEY = /:(?:\s|$)|["']:|\s=\s|=["']/;

/** Hiding too much costs little here, so the word may be the end of a longer one, as in `serverpass`. */
const ENDS_LIKE_SECRET = new RegExp(`(?:${MAY_BE_SECRET}|pwd)$`, "i");

/** Where the value of a line's first secret key starts. */
function secretStartIn(line: string): number | undefined {
  for (const { 0: found, 1: name, index } of line.matchAll(NAME_AND_SEPARATOR)) {
    if (mayBeSecretKey(name!) || ENDS_LIKE_SECRET.test(name!)) return index + found.length;
  }
  return undefined;
}

const indentOf = (line: string): number => line.search(/\S|$/);

const SECTION_OF_PASSWORDS = /^\s*["']?(?:passwords|credentials)["']?\s*:/i;

/**
 * For a file that could not be parsed, whose values are therefore not known. It hides all from a secret key up to the
 * next line that has a key, a whole section of passwords, and the login in an address. Offsets stay the same.
 */
export function hideLikelySecrets(text: string): string {
  let followsSecretKey = false;
  /** The indent of the key of the section of passwords that the last line was in. */
  let sectionIndent = Infinity;
  function hideInLine(line: string): string {
    const isInSection = indentOf(line) > sectionIndent;
    if (isInSection || (followsSecretKey && !HAS_KEY.test(line))) return line.replace(/\S.*/s, stars);
    sectionIndent = SECTION_OF_PASSWORDS.test(line) ? indentOf(line) : Infinity;
    const start = secretStartIn(line);
    followsSecretKey = start !== undefined;
    return start === undefined ? line : line.slice(0, start) + stars(line.slice(start));
  }
  return text.replace(/[^\r\n]+/g, hideInLine).replace(LOGIN_IN_ADDRESS, stars);
}

/** `text` with stars in place of each span. The spans may overlap. Offsets stay the same. */
export function hidden(text: string, spans: readonly Span[]): string {
  const edits: Edit[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const start = Math.max(span.start, edits.at(-1)?.end ?? 0);
    if (start < span.end) edits.push({ start, end: span.end, text: stars(text.slice(start, span.end)) });
  }
  return applyEdits(text, edits);
}
