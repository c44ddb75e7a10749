// What a format's vocabulary tells about it.
import type { MarkupWord } from "./format.js";

export const isTagWord = ({ markup }: Pick<MarkupWord, "markup">): boolean => markup.startsWith("<");

/** Whether some markup, such as `&c`, is among the words. */
export const hasMarkup = (words: readonly MarkupWord[], markup: string): boolean =>
  words.some((word) => word.markup === markup);

/** Whether all the words are legacy codes. */
export const isOnlyCodes = (words: readonly MarkupWord[]): boolean =>
  words.length > 0 && words.every(({ markup }) => /^[&§].$/.test(markup));
