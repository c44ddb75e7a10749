// What may be a secret, and so is never printed.
import type { Span } from "../model/source.js";
import { applyEdits } from "./edits.js";

const SECRET_WORD =
  "pass(?:word|wd|phrase|code)?|pwd?|secret|token|(?:api|access|private|licen[cs]e|auth|client|server)?[-_ ]?key|auth|credentials?|salt|hash|webhook|licen[cs]e|dsn|密码|пароль";

const SECRET_KEY = new RegExp(`(?:^|[^a-z])(?:${SECRET_WORD})s?\\d*(?:\\[\\d+\\])?$`, "i");

/** Whether a key's last word names a secret, as in `rcon.password` or `botToken`. */
export function isSecretKey(key: string): boolean {
  const name = key.slice(key.lastIndexOf(".") + 1).slice(-40);
  return SECRET_KEY.test(name.replace(/(?<=[a-z])[A-Z]/g, " $&")) || /(?:password|secret|token)$/i.test(name);
}

/** Whatever follows such a word on its line, and the login in an address. */
const SECRET_IN_TEXT = new RegExp(`(?<=(?:${SECRET_WORD})["']? ?[:=] ?)[^\\r\\n]+|(?<=://)[^\\s/@]+(?=@)`, "gi");

/** For a file that could not be parsed, whose keys are therefore not known. Offsets stay the same. */
export const hideLikelySecrets = (text: string): string =>
  text.replace(SECRET_IN_TEXT, (found) => "*".repeat(found.length));

/** `text` with stars in place of each span. Offsets stay the same. */
export function hidden(text: string, spans: readonly Span[]): string {
  return applyEdits(
    text,
    spans.map(({ start, end }) => ({ start, end, text: text.slice(start, end).replace(/[^\r\n]/g, "*") })),
  );
}
