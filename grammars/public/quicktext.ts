import { message, tag, unescapeText } from "../quicktext/grammar.js";
import { tagGrammar, type TagGrammar } from "./tags.js";

/** QuickText. Any name counts as a tag's, whether or not it is known. */
export const quicktext: TagGrammar = tagGrammar(
  { message, tag, unescapeText },
  { knows: (name: string) => /^[\w#*]*$/.test(name) },
);
