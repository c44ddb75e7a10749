import type { Tag } from "../tag.js";

export const newline: Tag = { group: "newline", names: ["newline", "br"], read: () => ({ kind: "text", value: "\n" }) };
