// The tags of a template that a value may give a meaning. They are found in the source, since a reading without values
// does not look inside the arguments of an unknown tag.
import { followsBackslash } from "../../core/mask.js";
import type { Placeholders } from "../../core/options.js";
import { hasCustomTag } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { tagNamed } from "./tag-table.js";
import { isArgumentTag, takesArguments } from "./value-tags.js";

/** The name of a tag with arguments, and the start of those. */
const TAG_START = /<([^<>:'"\\/]+):(?!\/\/)([^<>]{0,24})/g;

// A quote is escaped or doubled when its tag stands in another tag's argument.
const ARGUMENT_NUMBER = /^[\\'"]*(\d+)/;
const PATTERN_OR_CHOICE = /^[\\'"]*(?:[#0,]+\.[#0]|\d+#)/;
const LOCALE = /^[a-z]{2}(?:-[A-Z]{2}\b|:[\\'"]*[#0])/;
/** An action such as `'show_text'` belongs to a misspelt hover or click. */
const QUOTED_TEXT = /^\\*['"](?![a-z]+_)/;

/** Only a value can tell a formatter from a misspelt tag. Until there is one, we go by how the tag is written. */
function looksLikeFormatter(tagName: string, args: string): boolean {
  // It is the one built-in tag whose name is a likely one for a number.
  if (tagName === "score") return PATTERN_OR_CHOICE.test(args);
  if (tagNamed(tagName)) return false;
  return PATTERN_OR_CHOICE.test(args) || LOCALE.test(args) || QUOTED_TEXT.test(args);
}

export class TemplateTags {
  /** The names that the tags add to the template's, and where each is first written. */
  readonly places = new Map<string, number>();
  /** The tags, by name in lower case, that seem to be for a value which only a fill will give. */
  readonly awaitingValue = new Set<string>();
  /** The name of each tag with arguments, in lower case. A fill may format any of them. */
  private readonly tagNames = new Set<string>();
  /** The numbers in the rarer spellings of `<arg:0>`, such as `<arg:'0'/>`, which are not masked. */
  private readonly unmaskedArguments = new Set<string>();

  /** `known` has the values that are given already. */
  constructor(source: string, options: TagReadOptions, known: Placeholders) {
    const formatted = new Set<string>();
    for (const name in known) if (takesArguments(known[name])) formatted.add(name.toLowerCase());

    for (const { 1: written = "", 2: args = "", index } of source.matchAll(TAG_START)) {
      const tagName = written.toLowerCase();
      if (hasCustomTag(options, tagName)) continue;
      this.tagNames.add(tagName);
      if (followsBackslash(source, index)) continue;
      const digits = isArgumentTag(tagName) ? ARGUMENT_NUMBER.exec(args)?.[1] : undefined;
      if (digits !== undefined) {
        const name = `${Number(digits)}`;
        if (source.startsWith(`<${written}:${name}>`, index)) continue;
        this.unmaskedArguments.add(name);
        this.addName(name, index);
        this.awaitingValue.add(tagName);
      } else if (looksLikeFormatter(tagName, args)) {
        this.addName(written, index);
        if (!formatted.has(tagName)) this.awaitingValue.add(tagName);
      } else if (formatted.has(tagName) && !tagNamed(tagName)) {
        this.addName(written, index);
      }
    }
  }

  private addName(name: string, place: number): void {
    if (!this.places.has(name)) this.places.set(name, place);
  }

  /** The values that the reader must put in itself, or undefined if there are none. */
  readerValuesOf(values: Placeholders): Placeholders | undefined {
    if (this.tagNames.size === 0) return undefined;
    const wanted: [string, Placeholders[string]][] = [];
    for (const name in values) {
      const value = values[name]!;
      const isFormatted = takesArguments(value) && this.tagNames.has(name.toLowerCase());
      if (isFormatted || this.unmaskedArguments.has(name)) wanted.push([name, value]);
    }
    return wanted.length > 0 ? Object.fromEntries(wanted) : undefined;
  }
}
