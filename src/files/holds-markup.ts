// A quick look at a file that cannot be parsed, or whose type is not read: does it have formatted text in it?
import { tryOrUndefined } from "../core/catch-error.js";
import { COLORS } from "../model/color.js";
import { decodeLoosely } from "./code-pages.js";
import { decodeFile } from "./encoding.js";
import type { InputFile } from "./options.js";
import { bytesOf } from "./source-file.js";

const STYLE_TAGS = [...COLORS.map(({ name }) => name), "bold", "italic", "underlined", "rainbow"];

/** Each is rare in scripts, web pages and data. */
const SIGNS_OF_MARKUP = [
  // A code at the start of a word, unless it is in `&&`, an HTML entity, a query's parameter or a YAML anchor.
  /(?<![A-Za-z\d&])&(?![a-z]{1,20}[;=]|[a-z_-]{2,40}[ \t]*$)[\da-fk-orA-FK-OR]/m,
  // A code between two words, as in `Hello&aWorld`.
  /[a-z]&[\da-fk-or][A-Z][a-z]/,
  /(?:§|\\u00[aA]7)[\da-fk-orxA-FK-ORX]/,
  /[&§<{]#[\da-f]{6}/i,
  new RegExp(`<(?:${STYLE_TAGS.join("|")})>|<(?:gradient|color|click|hover):`),
];

/** HTML has these too, so they count only in a config. */
const SHORT_TAG = /<[biu]>/;

/** Markup is ASCII or `§`, so a file in an unknown code page can be searched as Latin-1. A binary file has no text. */
function textOf(file: InputFile): string {
  const bytes = tryOrUndefined(() => bytesOf(file)) ?? new Uint8Array();
  const text = tryOrUndefined(() => decodeFile(bytes).text) ?? decodeLoosely(bytes, "latin1");
  return text.includes("\0") ? "" : text;
}

const hasSign = (text: string): boolean => SIGNS_OF_MARKUP.some((sign) => sign.test(text));

export function configHoldsMarkup(file: InputFile): boolean {
  const text = textOf(file);
  return hasSign(text) || SHORT_TAG.test(text);
}

/** A server has thousands of these, and reading them would only cost time. Backups are copies of what is read anyway. */
const NOT_WORTH_A_LOOK = /\.(?:bak|class|dat|dat_old|db|gz|jar|jpe?g|mca|nbt|ogg|png|schem|schematic|sqlite|zip)$/i;

const MOST_BYTES_LOOKED_AT = 2 ** 22;

export function otherFileHoldsMarkup(file: InputFile): boolean {
  const isWorthALook = !NOT_WORTH_A_LOOK.test(file.path) && (file.size ?? 0) <= MOST_BYTES_LOOKED_AT;
  return isWorthALook && hasSign(textOf(file));
}
