// Characters that look like a space, or like nothing, and come in with text pasted from a web page or a chat.

const NAMES: Readonly<Record<string, string>> = {
  "\u00a0": "a no-break space",
  "\u202f": "a narrow no-break space",
  "\u3000": "a full-width space",
  "\u200b": "a zero-width space",
  "\ufeff": "a byte-order mark",
};

/** A character class, for use in patterns. */
export const ODD_SPACE = "[\\u00a0\\u2000-\\u200b\\u202f\\u205f\\u3000\\ufeff]";

const ONE_ODD_SPACE = new RegExp(`^${ODD_SPACE}$`);

export const isOddSpace = (character = ""): boolean => ONE_ODD_SPACE.test(character);

export const hasNoWidth = (character = ""): boolean => character === "\u200b" || character === "\ufeff";

/** What is wrong with such a character, and what to do. */
export function oddSpaceReason(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const advice = hasNoWidth(character) ? "delete it" : "type an ordinary space in its place";
  return `${NAMES[character] ?? "a typographic space"} (U+${code}) does not count as white space; ${advice}`;
}
