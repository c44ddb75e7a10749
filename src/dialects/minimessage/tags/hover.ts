import type { Call } from "../../../core/context.js";
import type { EntityHover, HoverEvent, ItemHover } from "../../../model/events.js";
import { isId, isUuid, shortId } from "../../../model/ids.js";
import type { NbtCompound, NbtTag } from "../../../model/nbt.js";
import { tagAsSnbt } from "../../../serializers/snbt/data.js";
import { parseTag } from "../../../serializers/snbt/embedded.js";
import { idArgument, integerArgument, notA } from "../arguments.js";
import { BAD_MARKUP, styleEffect, type Tag, type TagParts, type TagReader, type TagWriter } from "../tag.js";

function readItem([, name, amount = "1", ...data]: readonly string[], { call }: TagReader): ItemHover | string {
  const id = idArgument(name);
  const count = integerArgument(amount);
  if (!id) return notA("an id", name);
  if (count === undefined) return notA("a count", amount);
  const item = { action: "show_item", id, count } as const;
  if (data[0] === undefined) return item;
  if (data[0].startsWith("{")) return { ...item, tag: data[0] };
  const components = new Map<string, NbtTag>();
  for (let i = 0; i < data.length; i += 2) {
    const key = idArgument(data[i]);
    const snbt = data[i + 1];
    if (!key) return notA("an id", data[i]);
    const value = snbt && parseTag(snbt, call);
    if (!value) return notA("an SNBT value", snbt);
    components.set(key, value);
  }
  return { ...item, components: { type: "compound", value: [...components] } };
}

function readEntity([, type, uuid, markup]: readonly string[], reader: TagReader): EntityHover | string {
  const id = idArgument(type);
  if (!id) return notA("an id", type);
  if (!uuid || !isUuid(uuid)) return notA("a UUID", uuid);
  const entity = { action: "show_entity", id, uuid: uuid.toLowerCase() } as const;
  if (markup === undefined) return entity;
  const name = reader.markup(3);
  return name ? { ...entity, name } : BAD_MARKUP;
}

function readHover(args: readonly string[], reader: TagReader): HoverEvent | string {
  const [action] = args;
  if (action === "show_item") return readItem(args, reader);
  if (action === "show_entity") return readEntity(args, reader);
  if (action !== "show_text") return notA("a hover action", action);
  if (args.length < 2) return "it needs text";
  const text = reader.markup(1);
  return text ? { action, text } : BAD_MARKUP;
}

export const hover: Tag = {
  group: "hover",
  names: ["hover"],
  read(args, _, reader) {
    const event = readHover(args, reader);
    return typeof event === "string" ? event : styleEffect({ hover: event });
  },
};

function dropItemData(what: string, call: Call): void {
  call.lose("item-data", `${what} is dropped: minimessage has no way to write it`);
}

/** Each id, followed by its value as SNBT. */
function writeComponents(components: NbtCompound, call: Call): string[] {
  const parts: string[] = [];
  for (const [id, value] of components.value) {
    const snbt = isId(id) ? tagAsSnbt(value, call) : undefined;
    if (snbt === undefined) {
      dropItemData(`the item component "${id}"`, call);
      continue;
    }
    if (!id.includes(":")) call.lose("item-data", "an item component's id gains its namespace: minimessage adds it");
    parts.push(id, snbt);
  }
  return parts;
}

function writeItem({ id, count, components, tag, damage }: ItemHover, { call }: TagWriter): TagParts {
  const data = components ? writeComponents(components, call) : [];
  if (damage) dropItemData("an item's damage value", call);
  if (tag?.startsWith("{") && data.length === 0) data.push(tag);
  else if (tag !== undefined) dropItemData("this item tag", call);
  const parts = ["hover", "show_item", shortId(id)];
  return count === 1 && data.length === 0 ? parts : [...parts, `${count}`, ...data];
}

export function writeHover(event: HoverEvent, writer: TagWriter): TagParts | undefined {
  if (event.action === "show_text") return ["hover", event.action, writer.markup(event.text)];
  if (event.action === "show_achievement" || !isId(event.id)) return undefined;
  if (event.action === "show_item") return writeItem(event, writer);
  return ["hover", event.action, shortId(event.id), event.uuid, ...(event.name ? [writer.markup(event.name)] : [])];
}
