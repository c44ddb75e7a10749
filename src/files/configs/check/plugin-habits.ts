// What a plugin's other files show that it reads. One small menu often has too few messages to tell.
import { isColorName, USES_OF_A_HABIT } from "./own-tags.js";

export interface PluginHabits {
  /** The names of colours that its files use as tags again and again, in lower case. */
  readonly colorTags: readonly string[];
  /** How many of its files have many `&` codes. */
  readonly filesWithCodes: number;
}

const LINE_WITH_CODE = /^[ \t]*[^#\s].*?["' >]&[\da-fk-or]/gm;

/** `texts` are whole files. Counting in them costs far less than parsing each. */
export function habitsIn(texts: Iterable<string>): PluginHabits {
  const uses = new Map<string, number>();
  let filesWithCodes = 0;
  for (const text of texts) {
    for (const [, written] of text.matchAll(/<([a-z][\w ]{1,20})>/gi)) {
      const name = written!.toLowerCase();
      uses.set(name, (uses.get(name) ?? 0) + 1);
    }
    if ((text.match(LINE_WITH_CODE)?.length ?? 0) >= USES_OF_A_HABIT) filesWithCodes++;
  }
  const colorTags = [...uses.keys()].filter((name) => uses.get(name)! >= USES_OF_A_HABIT && isColorName(name));
  return { colorTags, filesWithCodes };
}
