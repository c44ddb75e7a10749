// Other notations that have `&` or angle brackets in them, and so read as markup.
import type { Span } from "../../../model/source.js";

const ADDRESS = /^\s*(?:jdbc:|r2dbc:|(?!https?:)[a-z][a-z\d+.-]*:\/\/\S*\s*$)/i;
const LOGIN_IN_ADDRESS = /^\S*:\/\/[^\s/]*@|[?&;](?:password|pwd|token|key|secret)=/i;
const QUERY =
  /^[^\s&=§<]*[\w\]]=[^\s&§]*(?:&(?:amp;)?[A-Za-z][\w.[\]-]*=[^\s&§]*)+&?$|^(?:\??&[a-z]{3}[\w.-]*=[\w.:/%+-]+)+$/;
const PATTERN = /^(?:\^.*(?:\$|\\[a-z]|\][*+{])|\(\?[a-z:!=<])|\[[^\]\s]*(?:a-[fz]|A-[FZ]|0-9|\\[wdsp])[^\]]*\][*+{]/;
const PATTERN_KEY = /(?:regexp?|regexes|patterns?)(?:\[\d+\])?$/i;
const PATTERN_SIGN = /\\[a-z.]|\.[*+]|\[[^\]\s]*\w-\w|^\^|\$$|\w\|\w/i;
const ENTITY =
  /^&(?:amp|lt|gt|quot|apos|nbsp|copy|reg|euro|deg|bull|[lmnr]dash|[lr](?:aquo|[sd]quo|arr)|middot|[a-z](?:acute|grave|uml|circ|tilde|cedil)|#\d+);/i;
const HTML =
  /<\/(?:div|span|a|p|table|t[dhr]|[ou]l|li|h\d|html|body|head|strong|style|script)>|<(?:div|span|img|a|p|font|table) +[\w-]+=["']/i;
const JSON_INSIDE = /[{,]\s*\\*"\w+\\*"\s*:\s*(?:\\*"|[[{])|\{(?:display|Name|Lore):/;

function isJson(text: string): boolean {
  try {
    return /^\s*(?:\{\s*"|\[\s*["{[])/.test(text) && typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

/** A connection string, a query or JSON. */
export const isData = (text: string): boolean => ADDRESS.test(text) || QUERY.test(text) || isJson(text);

export const isRegularExpression = (key: string, text: string): boolean =>
  PATTERN.test(text) || (PATTERN_KEY.test(key) && PATTERN_SIGN.test(text));

export const isHtml = (text: string): boolean => HTML.test(text);

export const holdsJson = (text: string): boolean => JSON_INSIDE.test(text);

export const hasLogin = (address: string): boolean => LOGIN_IN_ADDRESS.test(address);

export const isConnectionString = (text: string): boolean => ADDRESS.test(text);

/** Whether a place that reads as markup is `&&`, a shell's `2>&1`, an HTML entity or the start of a network path. */
export function isOperatorOrEntity(text: string, { start }: Span): boolean {
  const before = text.slice(Math.max(0, start - 2), start);
  const from = text.slice(start, start + 12);
  const isAnd = /\S&$/.test(before) || (/^&&/.test(from) && /\S$/.test(before));
  const isRedirection = /[\s\d]>$/.test(before) && /^&[12](?:[\s;|]|$)/.test(from) && /\d>&\d|>&2/.test(text);
  return isAnd || isRedirection || ENTITY.test(from) || from.startsWith("\\\\");
}
