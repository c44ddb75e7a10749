import type { Format } from "../../core/format.js";
import type { TagReadOptions } from "../tag-options.js";
import { tagWords } from "../vocabulary.js";
import { scrollReader } from "./read.js";
import { SCROLL_TAGS, worksAlone } from "./tags.js";
import { escapeScroll, writeScroll } from "./write.js";

/** Opening tags that MiniMessage lacks. */
const OWN_TAG = /<(?:lime|cyan|purple|pink|orange|dark (?:blue|red|gray)|italics|underline|strike)>|<keybind:/;
/** Arguments that MiniMessage does not take. */
const OWN_ARGUMENTS = /<hover:(?!show_)|<shadow:#\w{6}:\d{2,3}>|<click:(?:custom|show_dialog):/;
/** `<r>`, `<s>` and `<o>`, but not as in `/color <r> <g> <b>` or `3 item<s>`. */
const SHORT_TAG = /[^ ]<r>|<[rso]>[\p{L}\d<]/u;

/** Scroll, for `createInksac`. */
export const scroll: Format<TagReadOptions> = {
  name: "scroll",
  description: "DockyardMC's flat tags: <lime>Hi <b>you",
  ...scrollReader,
  write: writeScroll,
  escape: escapeScroll,
  takesNotes: true,
  runsOn: true,
  // With only the tags that it shares with MiniMessage, a message is far more likely to be MiniMessage.
  likelihood: (input) => Number([OWN_TAG, OWN_ARGUMENTS, SHORT_TAG].some((own) => own.test(input))),
  vocabulary: (options) => tagWords(SCROLL_TAGS, worksAlone, options),
};
