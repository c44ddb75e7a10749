import { run } from "../../../grammars/combinators/run.js";
import { message } from "../../../grammars/scroll.js";
import type { Format } from "../../core/format.js";
import { tagSyntax } from "../tag-syntax.js";
import { readScroll, scrollReader } from "./read.js";
import { SCROLL_TAGS, scrollTagNamed } from "./tags.js";
import { escapeScroll, writeScroll } from "./write.js";

/** Where the text of each kind of hover starts among its arguments. Without an action, they are all text. */
const HOVER_TEXT_AT = new Map([
  ["show_text", 1],
  ["show_entity", 3],
  ["show_item", Infinity],
]);

export const scroll: Format = {
  name: "scroll",
  description: "DockyardMC's flat tags: <lime>Hi <b>you",
  ...scrollReader,
  write: writeScroll,
  escape: escapeScroll,
  syntax: tagSyntax({
    nodesOf: (input) => run(message, input),
    read: readScroll,
    escapes: /\\</g,
    harmless: ["scroll/unmatched-close"],
    markupArguments: ({ name, args }) => (name === "hover" ? args.slice(HOVER_TEXT_AT.get(args[0]!.value) ?? 0) : []),
    argumentEscapes: (quote) => (quote === "'" ? undefined : /\\</g),
  }),
  runsOn: true,
  tags: { knows: (name) => scrollTagNamed(name) !== undefined, names: () => SCROLL_TAGS.keys() },
};
