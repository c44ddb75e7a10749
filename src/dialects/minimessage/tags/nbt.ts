import { BARE, type NbtComponent } from "../../../model/component.js";
import { javaNumber } from "../../../model/nbt.js";
import { idArgument, integerArgument, notA, numberArgument } from "../arguments.js";
import { BAD_MARKUP, type Tag, type TagParts, type TagWriter } from "../tag.js";

const isWorldCoordinate = (text: string): boolean =>
  text === "~" || integerArgument(text.replace(/^~/, "")) !== undefined;

/** A coordinate after `^`, respelled with a fraction. */
function localCoordinate(text: string): string | undefined {
  if (text === "^") return text;
  const value = text.startsWith("^") ? numberArgument(text.slice(1)) : undefined;
  return Number.isFinite(value) ? `^${javaNumber({ type: "double", value: value! })}` : undefined;
}

/** Three coordinates. A bare `~` or `^` is accepted, as the game does. */
function positionArgument(text: string): string | undefined {
  const parts = text.split(" ", 4);
  if (parts.length !== 3) return undefined;
  if (parts.every(isWorldCoordinate)) return text;
  const local = parts.map(localCoordinate);
  return local.includes(undefined) ? undefined : local.join(" ");
}

function targetArgument(source: NbtComponent["source"], text: string): string | undefined {
  if (source === "block") return positionArgument(text);
  return source === "storage" ? idArgument(text) : text;
}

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
    const hasSeparator = fourth !== undefined && !isInterpret(fourth);
    const separator = hasSeparator ? reader.markup(3) : undefined;
    if (hasSeparator && !separator) return BAD_MARKUP;
    const interpret = isInterpret(hasSeparator ? fifth : fourth);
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
  const readBack = targetArgument(source, target);
  if (readBack === undefined) return undefined;
  if (source === "block" && readBack !== target)
    writer.call.lose("content", `the position ${target} becomes ${readBack}: minimessage respells it`);
  if (plain) writer.call.lose("content", "plain on an NBT value is dropped: minimessage has no way to write it");
  const parts = ["nbt", source, target, path];
  if (separator) {
    const markup = writer.markup(separator);
    // The separator "interpret" would be read as the flag, so it gets a tag that does nothing.
    parts.push(isInterpret(markup) ? `<reset>${markup}` : markup);
  }
  if (interpret) parts.push("interpret");
  return parts;
}
