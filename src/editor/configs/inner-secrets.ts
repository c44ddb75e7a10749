// Secrets inside the text of a value, of which its own key says nothing.
import type { Triage } from "../../files/configs/classify/triage.js";
import { hideLikelySecrets, isCredentialKey, mayBeSecretKey } from "../../files/secrets.js";
import type { Value } from "../../files/syntaxes/value.js";

/** A line that is written as an entry. Its groups are the key and the value. */
const ENTRY_LINE = /^[ \t]*(?:- +)?["']?([\w.-]+)["']?[ \t]*[:=][ \t]*["']?(.*)/gm;

/** `password=hunter2`, but not `password=<yours>` or `password=%password%`. */
const ASSIGNMENT = /(?<![\w.-])[\w.-]+(?==[^\s%{<])/g;
const ADDRESS_WITH_PASSWORD = /:\/\/[^\s/@:]*:[^\s/@]+@/;

function hasLoginAmongWords(text: string): boolean {
  if (text.includes("@") && ADDRESS_WITH_PASSWORD.test(text)) return true;
  return text.includes("=") && (text.match(ASSIGNMENT) ?? []).some(isCredentialKey);
}

/** A forgotten quote may pair up with a later one, and the file still parse. The entries between are then its text. */
function hasSwallowedSecret(written: string): boolean {
  const lineEnd = written.indexOf("\n");
  if (lineEnd < 0) return false;
  const laterLines = written.slice(lineEnd);
  return laterLines.search(ENTRY_LINE) >= 0 && hideLikelySecrets(laterLines) !== laterLines;
}

/** A line of a text file may be an entry, and so may the lines of a YAML block or of a continued property. */
function hasSecretEntry(value: Value, written: string, triage: Triage): boolean {
  if (value.key !== "" && !written.includes("\n")) return false;
  return Array.from(written.matchAll(ENTRY_LINE)).some(
    ([, key = "", text = ""]) => text !== "" && mayBeSecretKey(key) && triage.mayBeSecret({ ...value, key, text }),
  );
}

/** Such a section is one text while the colon of its only entry is missing. */
const SECTION_OF_PASSWORDS = /(?:^|\.)(?:passwords|credentials)$/i;

/** `source` is the text of the value's file. */
export function hasInnerSecret(value: Value, source: string, triage: Triage): boolean {
  if (SECTION_OF_PASSWORDS.test(value.key) || hasLoginAmongWords(value.text)) return true;
  const written = source.slice(value.start, value.end);
  const opener = source[value.start - 1];
  const isQuoted = opener === '"' || opener === "'";
  return isQuoted ? hasSwallowedSecret(written) : hasSecretEntry(value, written, triage);
}
