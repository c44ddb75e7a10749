// A quick look at a file that cannot be parsed, or whose type is not read: does it have formatted text in it?
import { tryOrUndefined } from "../core/catch-error.js";
import { COLORS } from "../model/color.js";
import { decodeLoosely } from "./code-pages.js";
import { sniff } from "./encoding.js";
import type { InputFile } from "./options.js";
import { bytesOf } from "./source-file.js";

/** Not inside a word or `&&`, and not the start of an HTML entity, a query's parameter or a YAML anchor. */
const CODE = /(?<![A-Za-z\d&])&(?![a-z]{1,20}[;=]|[a-z_-]{2,40}[ \t]*$)[\da-fk-or]|§[\da-fk-orx]|[&§<{]#[\da-fA-F]{6}/m;

/** Colours, since HTML and XML have tags such as `<b>` and `<head>` too. */
const TAG = new RegExp(
  `<(?:${COLORS.map(({ name }) => name).join("|")}|bold|italic)>|<(?:gradient|color|click|hover):`,
);

export function holdsMarkup(file: InputFile): boolean {
  const text = tryOrUndefined(() => {
    const bytes = bytesOf(file);
    const { encoding = "utf-8" } = sniff(bytes);
    const isBinary = encoding === "utf-8" && bytes.includes(0);
    return isBinary ? undefined : decodeLoosely(bytes, encoding);
  });
  return text !== undefined && !text.includes("\0") && (CODE.test(text) || TAG.test(text));
}

/** A server has thousands of these, and reading them would only cost time. Backups are copies of what is read anyway. */
const NOT_WORTH_A_LOOK = /\.(?:bak|class|dat|dat_old|db|gz|jar|jpe?g|mca|nbt|ogg|png|schem|schematic|sqlite|zip)$/i;

const MOST_BYTES_LOOKED_AT = 2 ** 22;

/** The same for a file of a type that is not read, which may be anything. */
export function otherFileHoldsMarkup(file: InputFile): boolean {
  return !NOT_WORTH_A_LOOK.test(file.path) && (file.size ?? 0) <= MOST_BYTES_LOOKED_AT && holdsMarkup(file);
}
