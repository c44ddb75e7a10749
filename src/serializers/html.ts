export type { HtmlWriteOptions } from "./html/options.js";
