// Reads one value for the rules.
import { resultOrError } from "../../../core/catch-error.js";
import { Mask } from "../../../core/mask.js";
import type { InksacError } from "../../../model/error.js";
import type { Dialect } from "../dialect.js";
import { NO_MEMORY } from "../memory.js";
import { namedNodes } from "../nodes.js";
import { hideOwnTags, hideVariables, isTagOf } from "../placeholders.js";
import type { ReadText } from "./rule.js";

const TAG_WITH_BARE_ARGUMENTS = /<[a-z_]+:(?:[^<>'"]|<[\w.-]{1,50}>){1,300}>/gi;
const WORD_IN_BRACKETS = /<[\w.-]+>/g;

/** Plugins fill the `<url>` of `<click:open_url:<url>>` before they read the message, or the tag could never work. */
function hidePlaceholdersInArguments(text: string, mask: Mask, dialect: Dialect): string {
  const hide = (word: string): string => (isTagOf(word, dialect) ? word : mask.standIn(word));
  return text.replace(TAG_WITH_BARE_ARGUMENTS, (tag) => tag.replace(WORD_IN_BRACKETS, hide));
}

function withoutPlaceholders(text: string, mask: Mask, dialect: Dialect): string {
  const masked = hideVariables(text, mask, dialect);
  // Where the dialect has tags, any other word in angle brackets may be a misspelt one.
  if (dialect.hasTags) return hidePlaceholdersInArguments(masked, mask, dialect);
  return dialect.format.readsData ? masked : hideOwnTags(masked, mask, dialect);
}

function readText(text: string, dialect: Dialect | undefined): ReadText {
  const mask = new Mask(text);
  const masked = dialect ? withoutPlaceholders(text, mask, dialect) : text;
  const isReadable = dialect && (!dialect.format.readsData || /^\s*[[{]/.test(masked));
  const reading = isReadable ? dialect.analyze(masked) : undefined;
  const tags = reading ? [...namedNodes(reading).values()] : [];
  return { text, mask, masked, reading, tags };
}

/** Makes the function that reads a file's values in a dialect. A text that is past a limit gives the error. */
export function textReader(dialect: Dialect | undefined, memory = NO_MEMORY): (text: string) => ReadText | InksacError {
  return memory.remembered(`reading in ${dialect?.id}`, (text) => resultOrError(() => readText(text, dialect)));
}
