import type { Format } from "../../core/format.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import { withoutUsage } from "../../core/usage.js";
import type { TagReadOptions } from "../tag-options.js";
import { tagWords } from "../vocabulary.js";
import { scrollCatalogue } from "./catalogue.js";
import { scrollReader } from "./read.js";
import { SCROLL_TAGS, worksAlone } from "./tags.js";
import { escapeScroll, writeScroll } from "./write.js";
import { scrollColors } from "./written-colors.js";

/** Opening tags that MiniMessage lacks. */
const OWN_TAG = /<(?:lime|cyan|purple|pink|orange|dark (?:blue|red|gray)|italics|underline|strike)>|<keybind:/;
/** Arguments that MiniMessage does not take. */
const OWN_ARGUMENTS = /<hover:(?!show_)|<shadow:#\w{6}:\d{2,3}>|<click:(?:custom|show_dialog):/;
/** `<r>`, `<s>` and `<o>`, but not as a word of its own or as in `3 item<s>`. */
const SHORT_TAG = /[^ ]<r>|<[rso]>[\p{L}\d<]/u;
/** A letter that is no tag, such as `<g>`. Beside it, `<r>` is an argument too. */
const LETTER_ARGUMENT = /<(?![biorsu])[a-z]>/;

/** With only the tags that it shares with MiniMessage, a message is far more likely to be MiniMessage. */
function likelihood(input: string): number {
  const text = withoutUsage(input);
  const hasShortTag = SHORT_TAG.test(text) && !LETTER_ARGUMENT.test(text);
  const hasOwnMarkup = hasShortTag || OWN_TAG.test(text) || OWN_ARGUMENTS.test(text);
  return hasOwnMarkup ? LIKELIHOOD.rare : LIKELIHOOD.none;
}

/** Scroll, for `createInksac`. */
export const scroll: Format<TagReadOptions> = {
  name: "scroll",
  description: "DockyardMC's flat tags: <lime>Hi <b>you",
  ...scrollReader,
  write: writeScroll,
  colorsIn: scrollColors,
  escape: escapeScroll,
  takesNotes: true,
  runsOn: true,
  likelihood,
  vocabulary: (options) => tagWords(SCROLL_TAGS, worksAlone, options),
  catalogue: scrollCatalogue,
};
