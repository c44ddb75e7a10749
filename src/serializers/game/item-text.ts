// Names and lore inside an item's components are JSON strings up to 1.21.4, and plain data afterwards.
import { isDecoration } from "../../model/codes.js";
import { shortId } from "../../model/ids.js";
import type { NbtCompound, NbtTag } from "../../model/nbt.js";
import { JsonOutput } from "../json/output.js";
import { ELEMENT, writeTag } from "./output.js";
import type { Target } from "./target.js";

/** The components with `map` applied to each name and each line of lore. */
export function mapItemText(components: NbtCompound, map: (text: NbtTag) => NbtTag): NbtCompound {
  const value = components.value.map(([key, tag]): [string, NbtTag] => {
    const name = shortId(key);
    if (name === "lore" && tag.type === "list") return [key, { type: "list", value: tag.value.map(map) }];
    return [key, name === "custom_name" || name === "item_name" ? map(tag) : tag];
  });
  return { type: "compound", value };
}

/** Turns the bytes of decorations into booleans, since JSON does not take `1` for `true`. */
function withBooleans(tag: NbtTag, key = ""): NbtTag {
  if (tag.type === "list") return { type: "list", value: tag.value.map((item) => withBooleans(item)) };
  if (tag.type === "compound")
    return { type: "compound", value: tag.value.map(([name, item]) => [name, withBooleans(item, name)]) };
  if (tag.type === "byte" && isDecoration(key)) return { type: "boolean", value: tag.value !== 0 };
  return tag;
}

/** The components with their names and lore as the release spells them. */
export function fitItemText(components: NbtCompound, { release, spelling, call }: Target): NbtCompound {
  if (release.snbtComponents)
    return spelling === "json" ? mapItemText(components, (text) => withBooleans(text)) : components;
  return mapItemText(components, (text) => {
    const out = new JsonOutput(call);
    writeTag(out, ELEMENT, withBooleans(text));
    return { type: "string", value: out.toString() };
  });
}
