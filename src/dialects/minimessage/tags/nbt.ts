import { BARE, type NbtComponent } from "../../../model/component.js";
import { javaNumber } from "../../../model/nbt.js";
import { idArgument, integerArgument, notA, numberArgument } from "../arguments.js";
import { BAD_MARKUP, type Tag, type TagParts, type TagWriter } from "../tag.js";

/** Three coordinates, the local ones respelled with a fraction. A bare `~` or `^` is accepted, as the game does. */
function positionArgument(text: string): string | undefined {
  const parts = text.split(" ", 4);
  if (parts.length !== 3) return undefined;
  if (parts.every((part) => part === "~" || integerArgument(part.replace(/^~/, "")) !== undefined)) return text;
  const local = parts.map((part) => {
    const value = part.startsWith("^") ? numberArgument(part.slice(1)) : undefined;
    return part === "^" ? part : Number.isFinite(value) && `^${javaNumber({ type: "double", value: value! })}`;
  });
  return local.every(Boolean) ? local.join(" ") : undefined;
}

const targetArgument = (source: string, text: string): string | undefined =>
  source === "block" ? positionArgument(text) : source === "storage" ? idArgument(text) : text;

const isInterpret = (text: string | undefined): boolean => text?.toLowerCase() === "interpret";

export const nbt: Tag = {
  group: "nbt",
  names: ["nbt", "data"],
  read([kind, where, path, fourth, fifth], _, reader) {
    const source = kind?.toLowerCase();
    if (source !== "block" && source !== "entity" && source !== "storage")
      return notA("block, entity or storage", kind);
    if (where === undefined || path === undefined) return "it needs a place and a path";
    const target = targetArgument(source, where);
    if (target === undefined) return notA(source === "block" ? "a position" : "an id", where);
    const separates = fourth !== undefined && !isInterpret(fourth);
    const separator = separates ? reader.markup(3) : undefined;
    if (separates && !separator) return BAD_MARKUP;
    const interpret = isInterpret(separates ? fifth : fourth);
    return {
      kind: "content",
      value: {
        type: "nbt",
        path,
        source,
        target,
        ...(interpret && { interpret }),
        ...(separator && { separator }),
        ...BARE,
      },
    };
  },
};

export function writeNbt(
  { source, target, path, separator, interpret, plain }: NbtComponent,
  writer: TagWriter,
): TagParts | undefined {
  const read = targetArgument(source, target);
  if (read === undefined) return undefined;
  if (source === "block" && read !== target) writer.call.lose("content", `minimessage respells the position ${target}`);
  if (plain) writer.call.lose("content", "minimessage cannot hold plain on an NBT value");
  const between = separator && writer.markup(separator);
  // A separator that spells the flag is told from it by a tag that does nothing.
  const middle = between === undefined ? [] : [isInterpret(between) ? `<reset>${between}` : between];
  return ["nbt", source, target, path, ...middle, ...(interpret ? ["interpret"] : [])];
}
