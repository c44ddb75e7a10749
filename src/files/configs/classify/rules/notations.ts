// Other notations that have `&` or angle brackets in them, and so read as markup.
import type { Span } from "../../../../model/source.js";
import { startsWithMarkup, type MarkedValue, type Rule } from "../rule.js";
import { textStartingAt } from "../wording.js";

/** `jdbc:…`, or an address alone that is not for the web, such as `redis://…`. */
const CONNECTION_STRING = /^\s*(?:jdbc:|r2dbc:|(?!https?:)[a-z][a-z\d+.-]*:\/\/\S*\s*$)/i;

const USER_BEFORE_HOST = /^\S*:\/\/[^\s/]*@/;
const SECRET_PARAMETER = /[?&;](?:password|pwd|token|key|secret)=/i;

const FIRST_PARAMETER = /[^\s&=§<]*[\w\]]=[^\s&§]*/.source;
const NEXT_PARAMETER = /&(?:amp;)?[A-Za-z][\w.[\]-]*=[^\s&§]*/.source;
/** `ssl=false&timeout=50`. */
const WHOLE_QUERY = new RegExp(`^${FIRST_PARAMETER}(?:${NEXT_PARAMETER})+&?$`);
/** `&autoReconnect=true`, which a plugin appends to a query. */
const END_OF_QUERY = /^(?:\??&[a-z]{3}[\w.-]*=[\w.:/%+-]+)+$/;

const isQuery = (text: string): boolean => text.includes("=") && (WHOLE_QUERY.test(text) || END_OF_QUERY.test(text));

export const isConnectionString = (text: string): boolean => text.includes(":") && CONNECTION_STRING.test(text);

export const hasLogin = (address: string): boolean => USER_BEFORE_HOST.test(address) || SECRET_PARAMETER.test(address);

const JSON_START = /^\s*(?:\{\s*"|\[\s*["{[])/;

function isJson(text: string): boolean {
  try {
    return JSON_START.test(text) && typeof JSON.parse(text) === "object";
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
    applies: ({ text }) => isQuery(text),
  },
  { name: "json", is: "other", why: "this is JSON", applies: ({ text }) => isJson(text) },
];

/** `a&&b`. The span may begin at either `&`. */
function isAnd(text: string, { start }: Span): boolean {
  const first = text.charAt(start - 1) === "&" ? start - 1 : start;
  const isDoubled = first < start || text.startsWith("&&", start);
  return isDoubled && /\S/.test(text.charAt(first - 1));
}

/** A shell's `2>&1`. */
const isRedirection = (text: string, { start }: Span): boolean =>
  text.charAt(start - 1) === ">" && /^[\s\d]>&[12](?:[\s;|]|$)/.test(text.slice(Math.max(0, start - 2), start + 3));

function hasOnlyOperators({ text, markup }: MarkedValue): boolean {
  if (!markup.every((span) => isAnd(text, span) || isRedirection(text, span))) return false;
  // ` >&1` alone may be an arrow and a colour.
  return markup.every((span) => isAnd(text, span)) || /\d>&\d|>&2/.test(text);
}

const SIGN_NAME = "amp|lt|gt|quot|apos|nbsp|copy|reg|euro|deg|bull|middot|[lmnr]dash|[lr](?:aquo|[sd]quo|arr)";
const ACCENTED_LETTER = "[a-z](?:acute|grave|uml|circ|tilde|cedil)";
const ENTITY = new RegExp(`^&(?:${SIGN_NAME}|${ACCENTED_LETTER}|#\\d+);`, "i");

/** `^` and later a `$`, an escape or a repeated class. */
const ANCHORED_PATTERN = /^\^.*(?:\$|\\[a-z]|\][*+{])/;
/** `(?i)` or `(?:`. */
const STARTS_WITH_GROUP = /^\(\?[a-z:!=<]/;
const REPEATED_CLASS = /\[[^[\]]*\][*+{]/g;
const CLASS_WITH_RANGE = /^\[\S*?(?:a-[fz]|A-[FZ]|0-9|\\[wdsp])/;

const hasRepeatedRange = (text: string): boolean =>
  (text.match(REPEATED_CLASS) ?? []).some((found) => CLASS_WITH_RANGE.test(found));

const looksLikePattern = (text: string): boolean =>
  ANCHORED_PATTERN.test(text) || STARTS_WITH_GROUP.test(text) || hasRepeatedRange(text);

const PATTERN_KEY = /(?:regexp?|regexes|patterns?)$/i;

/** Under such a key, one of these is enough. */
const PATTERN_SIGNS = Object.values({
  escape: /\\[a-z.]/i,
  anyText: /\.[*+]/,
  range: /\[[^[\]\s]*\w-\w/,
  anchor: /^\^|\$$/,
  choice: /\w\|\w/,
});

const HTML_END_TAG = /<\/(?:div|span|a|p|table|t[dhr]|[ou]l|li|h\d|html|body|head|strong|style|script)>/i;
const HTML_TAG_WITH_ATTRIBUTE = /<(?:div|span|img|a|p|font|table) +[\w-]+=["']/i;

const isHtml = (text: string): boolean =>
  text.includes("<") && (HTML_END_TAG.test(text) || HTML_TAG_WITH_ATTRIBUTE.test(text));

/** `{"text":"`, whose quotes may be escaped. */
const JSON_FIELD = /[{,]\s*\\*"\w+\\*"\s*:\s*(?:\\*"|[[{])/;
const ITEM_DATA = /\{(?:display|Name|Lore):/;

const holdsJson = (text: string): boolean => text.includes(":") && (JSON_FIELD.test(text) || ITEM_DATA.test(text));

const isAddress = (value: MarkedValue): boolean =>
  value.text.includes("://") && !/\s/.test(value.text) && !startsWithMarkup(value);

export const NOTATION_RULES: readonly Rule[] = [
  { name: "operator", is: "other", why: 'each "&" is an operator, as in a&&b or 2>&1', applies: hasOnlyOperators },
  {
    name: "html-entity",
    is: "other",
    why: 'each "&" begins an HTML entity',
    applies: ({ text, markup }) =>
      text.includes(";") && markup.every((span) => ENTITY.test(textStartingAt(text, span))),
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
    applies: (value) => !startsWithMarkup(value) && looksLikePattern(value.text),
  },
  {
    name: "pattern-key",
    is: "other",
    why: "its key says that this is a regular expression",
    applies: (value) =>
      !startsWithMarkup(value) && PATTERN_KEY.test(value.name) && PATTERN_SIGNS.some((sign) => sign.test(value.text)),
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
    applies: ({ text }) => holdsJson(text),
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
    applies: (value) => isAddress(value) && hasLogin(value.text),
  },
  { name: "address", is: "doubt", why: "this is an address", applies: isAddress },
];
