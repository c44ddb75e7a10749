// Reads one value for the rules.
import { Mask } from "../../../core/mask.js";
import type { Value } from "../../syntaxes/value.js";
import type { Dialect } from "../dialect.js";
import { namedNodes } from "../nodes.js";
import { hideOwnTags, hideVariables, isTagOf } from "../placeholders.js";
import type { Message } from "./rule.js";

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

export function readMessage(
  value: Value,
  dialect: Dialect | undefined,
  openedAbove: ReadonlySet<string> = new Set(),
): Message {
  const mask = new Mask(value.text);
  const masked = dialect ? withoutPlaceholders(value.text, mask, dialect) : value.text;
  const isReadable = dialect && (!dialect.format.readsData || /^\s*[[{]/.test(masked));
  const reading = isReadable ? dialect.analyze(masked) : undefined;
  const tags = reading ? [...namedNodes(reading).values()] : [];
  return { value, mask, masked, reading, tags, openedAbove };
}
