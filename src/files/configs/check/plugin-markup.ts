// What a plugin's other files show that it reads. One small menu often has too few messages to tell.
import { isColorName } from "./own-tags.js";
import { DELIBERATE_USES, tally } from "./tally.js";

export interface PluginMarkup {
  /** How often its files use each name of a colour as a tag. */
  readonly colorTags: ReadonlyMap<string, number>;
  /** How many of its files have many `&` codes. */
  readonly filesWithCodes: number;
}

const LINE_WITH_CODE = /^[ \t]*[^#\s].*?["' >]&[\da-fk-or]/gm;

/** `texts` are whole files. Counting in them costs far less than parsing each. */
export function pluginMarkupIn(texts: Iterable<string>): PluginMarkup {
  const colorTags: string[] = [];
  let filesWithCodes = 0;
  for (const text of texts) {
    for (const [name] of text.toLowerCase().matchAll(/(?<=<)[a-z][\w ]{1,20}(?=>)/g))
      if (isColorName(name)) colorTags.push(name);
    if ((text.match(LINE_WITH_CODE)?.length ?? 0) >= DELIBERATE_USES) filesWithCodes++;
  }
  return { colorTags: tally(colorTags), filesWithCodes };
}

/** What two sets of files show together. */
export function joinedMarkup(first: PluginMarkup, second: PluginMarkup): PluginMarkup {
  const colorTags = new Map(first.colorTags);
  for (const [name, uses] of second.colorTags) colorTags.set(name, (colorTags.get(name) ?? 0) + uses);
  return { colorTags, filesWithCodes: first.filesWithCodes + second.filesWithCodes };
}
