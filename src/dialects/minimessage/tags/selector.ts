import { BARE, type SelectorComponent } from "../../../model/component.js";
import { BAD_MARKUP, type Tag, type TagParts, type TagWriter } from "../tag.js";

export const selector: Tag = {
  group: "selector",
  names: ["selector", "sel"],
  read([pattern, between], _, reader) {
    if (pattern === undefined) return "it needs a selector";
    const separator = between === undefined ? undefined : reader.markup(1);
    if (between !== undefined && !separator) return BAD_MARKUP;
    return { kind: "content", value: { type: "selector", pattern, ...(separator && { separator }), ...BARE } };
  },
};

export function writeSelector({ pattern, separator }: SelectorComponent, writer: TagWriter): TagParts {
  return ["selector", pattern, ...(separator ? [writer.markup(separator)] : [])];
}
