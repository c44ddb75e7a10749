import type { Format } from "../../core/format.js";
import { scrollReader } from "./read.js";
import { SCROLL_TAGS, scrollTagNamed } from "./tags.js";
import { escapeScroll, writeScroll } from "./write.js";

export const scroll: Format = {
  name: "scroll",
  description: "DockyardMC's flat tags: <lime>Hi <b>you",
  ...scrollReader,
  write: writeScroll,
  escape: escapeScroll,
  takesNotes: true,
  runsOn: true,
  tags: { knows: (name) => scrollTagNamed(name) !== undefined, names: () => SCROLL_TAGS.keys() },
};
