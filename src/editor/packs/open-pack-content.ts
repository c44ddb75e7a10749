import type { Content } from "../content.js";
import type { OpenFile } from "../open-file.js";

/** The content of a function or of a pack's JSON file. Any other file has none. */
export const openPackContent: (text: string, file: OpenFile) => Content | undefined = () => undefined;
