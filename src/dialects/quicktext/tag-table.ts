import { colorOf } from "./arguments.js";
import { CONTENT_TAGS } from "./content-tags.js";
import { EVENT_TAGS } from "./event-tags.js";
import { colorTag, NAMED_COLOR_TAGS, STYLE_TAGS } from "./style-tags.js";
import type { Tag } from "./tag.js";

export const QUICKTEXT_TAGS: ReadonlyMap<string, Tag> = new Map([
  ...NAMED_COLOR_TAGS,
  ...STYLE_TAGS,
  ...EVENT_TAGS,
  ...CONTENT_TAGS,
]);

export function quickTextTagNamed(name: string): Tag | undefined {
  const hex = name[0] === "#" ? colorOf(name) : undefined;
  return hex ? colorTag(hex) : QUICKTEXT_TAGS.get(name);
}

export const isReset = (name: string): boolean => name === "reset" || name === "r";

/** `</>` and `</*>` have names too. */
export const knowsTag = (name: string): boolean =>
  name === "" || name === "*" || isReset(name) || quickTextTagNamed(name) !== undefined;
