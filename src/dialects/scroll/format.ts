import { message } from "../../../grammars/scroll.js";
import type { Format } from "../../core/format.js";
import { tagTokenizer } from "../tag-tokens.js";
import { readScroll, scrollReader } from "./read.js";
import { escapeScroll, writeScroll } from "./write.js";

export const scroll: Format = {
  name: "scroll",
  description: "DockyardMC's flat tags: <lime>Hi <b>you",
  ...scrollReader,
  write: writeScroll,
  escape: escapeScroll,
  tokenize: tagTokenizer(message, readScroll, /\\</g),
};
