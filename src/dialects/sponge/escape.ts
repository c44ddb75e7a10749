import { STYLE_NAMES } from "../../../grammars/sponge.js";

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
export function quoted(markup: string): string {
  const quote = markup.includes("'") && !markup.includes('"') ? '"' : "'";
  const special = quote === "'" ? /['\\]/g : /\\/g;
  return quote + markup.replace(special, "\\$&").replaceAll("\n", "\\n") + quote;
}

/** A string as a value, without quotes if it needs none. */
export function stringValue(text: string): string {
  return /^[\w.@#*-][\w.:/@#-]*$/.test(text) ? text : quoted(text.replace(/[{}]/g, "$&$&"));
}
