// What the game's JSON reader takes besides JSON itself, up to 1.21.4.
import { QUOTED } from "../../../../grammars/data.js";
import { convertString } from "./escapes.js";
import { JSON_NUMBER } from "./write-data.js";

const STRING_OR_WORD = new RegExp(`${QUOTED.source}|[\\w.+-]+`, "g");

function hasOnlyKnownEscapes(quoted: string): boolean {
  return (quoted.match(/\\[^]/g) ?? []).every((escape) => /["'\\/bfnrtu]/.test(escape.charAt(1)));
}

/**
 * Data as the reader sees it. It always takes `\'`, raw control characters and `TRUE`. A lenient reader also takes
 * single quotes, and bare words as strings. What it refuses stays, so that the result is then no JSON.
 */
export function asGameReadsJson(data: string, isLenient: boolean): string {
  return data.replace(STRING_OR_WORD, (token) => {
    if (token.startsWith("'") && !isLenient) return token;
    if (/^["']/.test(token)) return hasOnlyKnownEscapes(token) ? convertString(token, "json") : token;
    if (/^(?:true|false|null)$/i.test(token)) return token.toLowerCase();
    return isLenient && !JSON_NUMBER.test(token) ? `"${token}"` : token;
  });
}
