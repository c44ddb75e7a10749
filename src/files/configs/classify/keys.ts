// The parts of a key such as `shop.items[2].lore[0]`.

/** Rules look at no more of a name than its end. */
const LONGEST_NAME = 60;

/** `shop.items[2]`. A list's items have the same parent as the list. */
export const parentOf = (key: string): string => key.slice(0, Math.max(0, key.lastIndexOf(".")));

export const isListItem = (key: string): boolean => key.endsWith("]");

/** `lore`. */
export function nameOf(key: string): string {
  const name = key.slice(key.lastIndexOf(".") + 1).slice(-LONGEST_NAME);
  return isListItem(name) ? name.replace(/(?:\[\d+\])+$/, "") : name;
}

/** `shop.items[2].lore`. */
export const listOf = (key: string): string => (isListItem(key) ? key.slice(0, key.lastIndexOf("[")) : key);

/** The words of a name in small letters, with spaces between them: `unknown command` for `unknownCommand`. */
export const wordsOf = (name: string): string => name.replace(/[-_]|(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
