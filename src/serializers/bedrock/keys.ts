// `%key` stands for a translation inside the key of a `translate` node, and as the whole of an argument.

/**
 * There is no language to look a key up in, so a key is known by its dots. Its first part has two characters or more,
 * so that `%s.Next` is none. A later part may have a namespace, as in `item.shop:key.name`.
 */
const KEY = String.raw`[A-Za-z][\w-]+(?:\.(?:[\w-]+:(?=[\w-]+\.\w))?[\w-]+)+`;
/** No more of a key follows, and no closing `%` as in the placeholder `%player.name%`. */
const KEY_END = String.raw`(?![\w-]|\.[\w-]|%(?![A-Za-z%]))`;

/** Its group is the key. */
export const KEY_REFERENCE = new RegExp(`(?<!%)%(${KEY})${KEY_END}`, "g");

const ONLY_KEY_REFERENCE = new RegExp(`^%${KEY}$`);

export const isKeyReference = (text: string): boolean => ONLY_KEY_REFERENCE.test(text);

export const hasKeyReference = (text: string): boolean => text.search(KEY_REFERENCE) >= 0;
