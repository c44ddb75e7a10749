import { message, tag, unescapeText } from "../minimessage.js";
import { tagGrammar, type TagGrammar } from "./tags.js";

/** MiniMessage. */
export const minimessage: TagGrammar = tagGrammar({ message, tag, unescapeText });
