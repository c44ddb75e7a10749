// Other notations that have `&` or angle brackets in them, and so read as markup.
import type { Span } from "../../../../model/source.js";
import { startsWithMarkup, type Candidate, type Rule } from "../rule.js";

const CONNECTION_STRING = /^\s*(?:jdbc:|r2dbc:|(?!https?:)[a-z][a-z\d+.-]*:\/\/\S*\s*$)/i;
const LOGIN_IN_ADDRESS = /^\S*:\/\/[^\s/]*@|[?&;](?:password|pwd|token|key|secret)=/i;
const QUERY =
  /^[^\s&=§<]*[\w\]]=[^\s&§]*(?:&(?:amp;)?[A-Za-z][\w.[\]-]*=[^\s&§]*)+&?$|^(?:\??&[a-z]{3}[\w.-]*=[\w.:/%+-]+)+$/;

export const isConnectionString = (text: string): boolean => text.includes(":") && CONNECTION_STRING.test(text);

export const hasLogin = (address: string): boolean => LOGIN_IN_ADDRESS.test(address);

function isJson(text: string): boolean {
  try {
    return /^\s*(?:\{\s*"|\[\s*["{[])/.test(text) && typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

/** The notations that are certain, whatever the key is. */
export const DATA_RULES: readonly Rule[] = [
  {
    name: "data-format",
    is: "message",
    why: "the source format is itself data, so embedded JSON is what is wanted",
    applies: ({ file }) => file.readsData,
  },
  {
    name: "connection-string",
    is: "other",
    why: "this is a connection string",
    applies: ({ text }) => isConnectionString(text),
  },
  {
    name: "query",
    is: "other",
    why: "this is the query of an address",
    applies: ({ text }) => text.includes("=") && QUERY.test(text),
  },
  { name: "json", is: "other", why: "this is JSON", applies: ({ text }) => isJson(text) },
];

const textFrom = (text: string, { start }: Span): string => text.slice(start, start + 12);

/** `a&&b`. The span may begin at either `&`. */
function isAnd(text: string, { start }: Span): boolean {
  const first = text[start - 1] === "&" ? start - 1 : start;
  const isDoubled = first < start || text.startsWith("&&", start);
  return isDoubled && /\S/.test(text.charAt(first - 1));
}

/** A shell's `2>&1`. */
const isRedirection = (text: string, { start }: Span): boolean =>
  text[start - 1] === ">" && /^[\s\d]>&[12](?:[\s;|]|$)/.test(text.slice(Math.max(0, start - 2), start + 3));

function hasOnlyOperators({ text, markup }: Candidate): boolean {
  if (!markup.every((span) => isAnd(text, span) || isRedirection(text, span))) return false;
  // ` >&1` alone may be an arrow and a colour.
  return markup.every((span) => isAnd(text, span)) || /\d>&\d|>&2/.test(text);
}

const ENTITY =
  /^&(?:amp|lt|gt|quot|apos|nbsp|copy|reg|euro|deg|bull|[lmnr]dash|[lr](?:aquo|[sd]quo|arr)|middot|[a-z](?:acute|grave|uml|circ|tilde|cedil)|#\d+);/i;

const PATTERN_START = /^(?:\^.*(?:\$|\\[a-z]|\][*+{])|\(\?[a-z:!=<])/;
const REPEATED_CLASS = /\[[^[\]]*\][*+{]/g;
const CLASS_WITH_RANGE = /^\[\S*?(?:a-[fz]|A-[FZ]|0-9|\\[wdsp])/;
const PATTERN_KEY = /(?:regexp?|regexes|patterns?)$/i;
const PATTERN_SIGN = /\\[a-z.]|\.[*+]|\[[^[\]\s]*\w-\w|^\^|\$$|\w\|\w/i;

/** `^…$`, `(?i)…` or `[a-z]+`. */
const looksLikePattern = (text: string): boolean =>
  PATTERN_START.test(text) || (text.match(REPEATED_CLASS) ?? []).some((found) => CLASS_WITH_RANGE.test(found));

const HTML =
  /<\/(?:div|span|a|p|table|t[dhr]|[ou]l|li|h\d|html|body|head|strong|style|script)>|<(?:div|span|img|a|p|font|table) +[\w-]+=["']/i;
const JSON_INSIDE = /[{,]\s*\\*"\w+\\*"\s*:\s*(?:\\*"|[[{])|\{(?:display|Name|Lore):/;

const isHtml = (text: string): boolean => text.includes("<") && HTML.test(text);

const isAddress = (candidate: Candidate): boolean =>
  candidate.text.includes("://") && !/\s/.test(candidate.text) && !startsWithMarkup(candidate);

export const NOTATION_RULES: readonly Rule[] = [
  { name: "operator", is: "other", why: 'each "&" is an operator, as in a&&b or 2>&1', applies: hasOnlyOperators },
  {
    name: "html-entity",
    is: "other",
    why: 'each "&" begins an HTML entity',
    applies: ({ text, markup }) => text.includes(";") && markup.every((span) => ENTITY.test(textFrom(text, span))),
  },
  {
    name: "network-path",
    is: "other",
    why: "the only markup is doubled backslashes, as a network path has",
    applies: ({ text, markup }) => markup.every(({ start }) => text.startsWith("\\\\", start)),
  },
  {
    name: "pattern",
    is: "other",
    why: "this is a regular expression",
    applies: (candidate) => !startsWithMarkup(candidate) && looksLikePattern(candidate.text),
  },
  {
    name: "pattern-key",
    is: "other",
    why: "its key says that this is a regular expression",
    applies: (candidate) =>
      !startsWithMarkup(candidate) && PATTERN_KEY.test(candidate.name) && PATTERN_SIGN.test(candidate.text),
  },
  {
    name: "html",
    is: "other",
    why: "its tags are HTML",
    applies: ({ text, markup }) => text[markup[0]!.start] === "<" && isHtml(text),
  },
  { name: "codes-in-html", is: "doubt", why: "this looks like HTML", applies: ({ text }) => isHtml(text) },
  {
    name: "holds-json",
    is: "doubt",
    why: "this holds JSON or item data",
    applies: ({ text }) => text.includes(":") && JSON_INSIDE.test(text),
  },
  {
    name: "script-escape",
    is: "doubt",
    why: "this has the escapes of a script, such as <&co>",
    applies: ({ text }) => text.includes("<&") && /<&(?:[a-z]{2}|[\da-fk-or])>/.test(text),
  },
  {
    name: "address-with-login",
    is: "other",
    why: "this is an address with a login in it",
    applies: (candidate) => isAddress(candidate) && hasLogin(candidate.text),
  },
  { name: "address", is: "doubt", why: "this is an address", applies: isAddress },
];
