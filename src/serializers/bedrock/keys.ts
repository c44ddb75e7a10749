// `%key` stands for a translation inside the key of a `translate` node, and as the whole of an argument.

/** We have no language to look a key up in, so it must have a dot. Its first part is longer than the `s` of `%s.` */
const KEY = String.raw`[A-Za-z][\w-]+(?:\.(?:[\w-]+:(?=[\w-]+\.\w))?[\w-]+)+`;
/** The key is not cut short, and is no placeholder such as `%player.name%`. */
const KEY_END = String.raw`(?![\w-]|\.[\w-]|%(?![A-Za-z%]))`;

/** Its group is the key. */
export const KEY_REFERENCE = new RegExp(`(?<!%)%(${KEY})${KEY_END}`, "g");

const ONLY_KEY_REFERENCE = new RegExp(`^%${KEY}$`);

export const isKeyReference = (text: string): boolean => ONLY_KEY_REFERENCE.test(text);
