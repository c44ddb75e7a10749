import type { HoverEvent, ItemHover } from "../../../model/events.js";
import { isId, isUuid, shortId } from "../../../model/ids.js";
import type { NbtTag } from "../../../model/nbt.js";
import { tagAsSnbt } from "../../../serializers/snbt/data.js";
import { parseTag } from "../../../serializers/snbt/embedded.js";
import { idArgument, integerArgument, notA } from "../arguments.js";
import { BAD_MARKUP, styleEffect, type Tag, type TagParts, type TagReader, type TagWriter } from "../tag.js";

function readItem([, name, amount = "1", ...data]: readonly string[], { call }: TagReader): ItemHover | string {
  const [id, count] = [idArgument(name), integerArgument(amount)];
  if (!id) return notA("an id", name);
  if (count === undefined) return notA("a count", amount);
  const item = { action: "show_item", id, count } as const;
  if (data[0] === undefined) return item;
  if (data[0].startsWith("{")) return { ...item, tag: data[0] };
  const components = new Map<string, NbtTag>();
  for (let i = 0; i < data.length; i += 2) {
    const [key, snbt] = [idArgument(data[i]), data[i + 1]];
    if (!key) return notA("an id", data[i]);
    const value = snbt && parseTag(snbt, call);
    if (!value) return notA("an SNBT value", snbt);
    components.set(key, value);
  }
  return { ...item, components: { type: "compound", value: [...components] } };
}

function readHover(args: readonly string[], reader: TagReader): HoverEvent | string {
  const [action, first, uuid] = args;
  if (action === "show_item") return readItem(args, reader);
  if (action === "show_text") {
    const text = first === undefined ? "it needs text" : (reader.markup(1) ?? BAD_MARKUP);
    return typeof text === "string" ? text : { action, text };
  }
  if (action !== "show_entity") return notA("a hover action", action);
  const id = idArgument(first);
  if (!id) return notA("an id", first);
  if (!uuid || !isUuid(uuid)) return notA("a UUID", uuid);
  const name = args.length > 3 ? reader.markup(3) : undefined;
  return args.length > 3 && !name ? BAD_MARKUP : { action, id, uuid: uuid.toLowerCase(), ...(name && { name }) };
}

export const hover: Tag = {
  group: "hover",
  names: ["hover"],
  read(args, _, reader) {
    const event = readHover(args, reader);
    return typeof event === "string" ? event : styleEffect({ hover: event });
  },
};

function writeItem({ id, count, components, tag, damage }: ItemHover, { call }: TagWriter): TagParts {
  const lose = (what: string): never[] => (call.lose("item-data", `minimessage cannot hold ${what}`), []);
  const pairs = (components?.value ?? []).flatMap(([key, value]) => {
    const snbt = isId(key) ? tagAsSnbt(value, call) : undefined;
    if (snbt !== undefined && !key.includes(":")) lose("a component id without its namespace, which is added");
    return snbt === undefined ? lose(`the item component "${key}"`) : [key, snbt];
  });
  if (damage) lose("an item's damage value");
  const old = tag === undefined ? [] : pairs.length === 0 && tag.startsWith("{") ? [tag] : lose("this item tag");
  const data = [...pairs, ...old];
  return ["hover", "show_item", shortId(id), ...(count === 1 && data.length === 0 ? [] : [`${count}`]), ...data];
}

export function writeHover(event: HoverEvent, writer: TagWriter): TagParts | undefined {
  if (event.action === "show_text") return ["hover", event.action, writer.markup(event.text)];
  if (event.action === "show_achievement" || !isId(event.id)) return undefined;
  if (event.action === "show_item") return writeItem(event, writer);
  return ["hover", event.action, shortId(event.id), event.uuid, ...(event.name ? [writer.markup(event.name)] : [])];
}
