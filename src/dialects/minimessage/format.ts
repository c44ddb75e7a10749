import type { Call } from "../../core/context.js";
import type { Format } from "../../core/format.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import { followsBackslash } from "../../core/mask.js";
import type { Span } from "../../model/source.js";
import { hasCustomTag } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { tagWords } from "../vocabulary.js";
import { miniMessageCatalogue } from "./catalogue.js";
import { compileTags } from "./compile.js";
import { escapeMiniMessage } from "./escape.js";
import { readMiniMessage } from "./read.js";
import { BARE_EFFECTS, tagNamed, TAGS_BY_NAME } from "./tag-table.js";
import { writeMiniMessage, type MiniMessageWriteOptions } from "./write.js";
import { miniMessageColors } from "./written-colors.js";

const worksAlone = (name: string): boolean => name === "head" || BARE_EFFECTS.has(name);

/** Whether something shaped like a placeholder is one, and not a tag or an escaped `<`. */
function isPlaceholder(source: string, { start, end }: Span, options: TagReadOptions): boolean {
  if (source[start] !== "<") return true;
  if (followsBackslash(source, start)) return false;
  const inside = source.slice(start + 1, end - 1).toLowerCase();
  const name = inside.replace(/^\/|\/$|:[^]*/g, "");
  if (hasCustomTag(options, name)) return false;
  const isNameAlone = name === inside;
  return isNameAlone ? !worksAlone(name) : tagNamed(name) === undefined;
}

/** MiniMessage, for `createInksac`. */
export const minimessage: Format<TagReadOptions & MiniMessageWriteOptions> = {
  name: "minimessage",
  description: "Adventure's tags: <red>Hi <bold>you",
  readsPlaceholders: true,
  takesNotes: true,
  runsOn: true,
  read: readMiniMessage,
  write: writeMiniMessage,
  colorsIn: miniMessageColors,
  escape: escapeMiniMessage,
  vocabulary: (options) => tagWords(TAGS_BY_NAME, worksAlone, options),
  catalogue: miniMessageCatalogue,
  isPlaceholder,
  compile: (source, options, call: Call) =>
    compileTags({ read: readMiniMessage, isPlaceholder }, source, options, call),
  likelihood: () => LIKELIHOOD.common,
  // Paper's `sendRichMessage` reads it without naming the library.
  jarTraces: ["MiniMessage", "sendRichMessage"],
};
