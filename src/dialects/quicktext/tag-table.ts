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

/** The reducer reads these itself, since they close tags. */
export const RESETS: ReadonlyMap<string, Pick<Tag, "group">> = new Map([
  ["reset", { group: "reset" }],
  ["r", { group: "reset" }],
]);

export const isReset = (name: string): boolean => RESETS.has(name);

/** Whether a tag is markup without arguments. */
export function worksAlone(name: string): boolean {
  const tag = quickTextTagNamed(name);
  return isReset(name) || name === "selector" || (tag !== undefined && !tag.isContent);
}

/** `</>` and `</*>` have names too. */
export const knowsTag = (name: string): boolean =>
  name === "" || name === "*" || isReset(name) || quickTextTagNamed(name) !== undefined;
