import { message } from "../../../grammars/minimessage.js";
import type { Format } from "../../core/format.js";
import { followsBackslash } from "../../core/mask.js";
import { hasCustomTag, type TagReadOptions } from "../tag-options.js";
import { tagTokenizer } from "../tag-tokens.js";
import { escapeMiniMessage } from "./escape.js";
import { readMiniMessage } from "./read.js";
import { tagNamed } from "./tag-table.js";
import type { TagReader } from "./tag.js";
import { writeMiniMessage, type MiniMessageWriteOptions } from "./write.js";

/** Whether `<name>` does something with no arguments. `<key>` and `<color>` do not, so they can be placeholders. */
export function worksAlone(name: string): boolean {
  // A tag asks for its reader only to read an argument.
  return typeof tagNamed(name)?.read([], name, undefined as unknown as TagReader) === "object";
}

export const minimessage: Format<TagReadOptions & MiniMessageWriteOptions> = {
  name: "minimessage",
  description: "Adventure's tags: <red>Hi <bold>you",
  readsPlaceholders: true,
  read: readMiniMessage,
  write: writeMiniMessage,
  escape: escapeMiniMessage,
  tokenize: tagTokenizer(message, readMiniMessage, /\\[<\\]/g),
  isPlaceholder(source, { start, end }, options) {
    const name = source.slice(start + 1, end - 1).toLowerCase();
    return (
      source[start] !== "<" || !(followsBackslash(source, start) || hasCustomTag(options, name) || worksAlone(name))
    );
  },
};
