import type { Content } from "./content.js";
import type { Completion } from "./types.js";

/** `source` is the text of the file. */
export const completionsAt: (offset: number, content: Content, source: string) => Completion[] = () => [];
