import type { Format } from "../../core/format.js";
import type { TagReadOptions } from "../tag-options.js";
import { tagWords } from "../vocabulary.js";
import { scrollReader } from "./read.js";
import { SCROLL_TAGS, worksAlone } from "./tags.js";
import { escapeScroll, writeScroll } from "./write.js";

/** Scroll, for `createInksac`. */
export const scroll: Format<TagReadOptions> = {
  name: "scroll",
  description: "DockyardMC's flat tags: <lime>Hi <b>you",
  ...scrollReader,
  write: writeScroll,
  escape: escapeScroll,
  takesNotes: true,
  runsOn: true,
  vocabulary: (options) => tagWords(SCROLL_TAGS, worksAlone, options),
};
