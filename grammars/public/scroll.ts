import { message, tag, unescapeText } from "../scroll.js";
import { tagGrammar, type TagGrammar } from "./tags.js";

/** Scroll. */
export const scroll: TagGrammar = tagGrammar({ message, tag, unescapeText });
