// Questions about the markup in one message.
import { isMarkup } from "../core/tokens.js";
import { tagNamed } from "../dialects/minimessage/tag-table.js";
import { scrollTagNamed } from "../dialects/scroll/tags.js";
import type { AnyOptions } from "../format-types.js";
import type { Span } from "../model/source.js";
import { tokenize } from "../standard.js";

export const isLegacy = (format: string): boolean => format === "ampersand" || format === "section";

export const hasTags = (format: string): boolean => format === "minimessage" || format === "scroll";

export const tagNameOf = (tag: string): string => /^<\/?([^:>/]*)/.exec(tag)?.[1] ?? "";

/** Whether a tag, opening or closing, has a name that the dialect knows. */
export function isKnownTag(tag: string, dialect: string): boolean {
  return (dialect === "scroll" ? scrollTagNamed(tagNameOf(tag)) : tagNamed(tagNameOf(tag).toLowerCase())) !== undefined;
}

export interface Markup extends Span {
  readonly text: string;
  readonly isEscape: boolean;
}

/** The codes, whole tags and other markup that work in a message. */
export function markupIn(message: string, format: string, options?: AnyOptions): Markup[] {
  const found: Markup[] = [];
  let tagStart: number | undefined;
  const joinsTags = hasTags(format) || options?.mixed;
  for (const { kind, start, end } of tokenize(message, format, options).filter(isMarkup)) {
    if (joinsTags && kind === "tag" && message[start] === "<") tagStart ??= start;
    if (tagStart !== undefined && (kind !== "tag" || message[end - 1] !== ">")) continue;
    found.push({
      start: tagStart ?? start,
      end,
      text: message.slice(tagStart ?? start, end),
      isEscape: kind === "escape",
    });
    tagStart = undefined;
  }
  return found;
}
