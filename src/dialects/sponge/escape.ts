import { STYLE_NAMES } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import { replaceMatches } from "../../core/text-buffer.js";

export const escapeText = (text: string): string => text.replace(/[{}&]/g, "$&$&");

/** Text that would lengthen or close a name before it: `&italic` and `s`, `&underline` and `d`, `&b` and `old`. */
const CONTINUATIONS = [
  "/",
  "s",
  "d",
  ...[...STYLE_NAMES, "reset"].filter((name) => /^[a-fk-or]/.test(name)).map((name) => name.slice(1)),
];

export function escapeSponge(text: string): string {
  const continuesName = CONTINUATIONS.some((start) => text.startsWith(start));
  // A directive with empty text keeps it apart from that name.
  return continuesName ? `&{text ''}${escapeText(text)}` : escapeText(text);
}

/** Markup in whichever quotes need fewer escapes. */
export function quoted(markup: string, call: Call): string {
  const quote = markup.includes("'") && !markup.includes('"') ? '"' : "'";
  const special = quote === "'" ? /['\\\n]/g : /[\\\n]/g;
  return quote + replaceMatches(markup, special, (found) => (found === "\n" ? "\\n" : `\\${found}`), call) + quote;
}

/** A string as a value, without quotes if it needs none. */
export function stringValue(text: string, call: Call): string {
  return /^[\w.@#*-][\w.:/@#-]*$/.test(text) ? text : quoted(text.replace(/[{}]/g, "$&$&"), call);
}
