import type { Format } from "../../core/format.js";
import { followsBackslash } from "../../core/mask.js";
import { hasCustomTag } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { escapeMiniMessage } from "./escape.js";
import { readMiniMessage } from "./read.js";
import { BARE_EFFECTS, tagNamed, TAGS_BY_NAME } from "./tag-table.js";
import { writeMiniMessage, type MiniMessageWriteOptions } from "./write.js";

export const minimessage: Format<TagReadOptions & MiniMessageWriteOptions> = {
  name: "minimessage",
  description: "Adventure's tags: <red>Hi <bold>you",
  readsPlaceholders: true,
  read: readMiniMessage,
  write: writeMiniMessage,
  escape: escapeMiniMessage,
  takesNotes: true,
  likelihood: () => 4,
  runsOn: true,
  tags: {
    knows: (name) => tagNamed(name.toLowerCase()) !== undefined,
    names: (hasArguments) => (hasArguments ? TAGS_BY_NAME : BARE_EFFECTS).keys(),
  },
  isPlaceholder(source, { start, end }, options) {
    const name = source.slice(start + 1, end - 1).toLowerCase();
    return (
      source[start] !== "<" ||
      !(followsBackslash(source, start) || hasCustomTag(options, name) || name === "head" || BARE_EFFECTS.has(name))
    );
  },
};
