// Names, lore and pages inside an item's components are JSON strings up to 1.21.4, and plain data afterwards.
import { DECORATIONS } from "../../model/style.js";
import { shortId } from "../../model/ids.js";
import type { NbtCompound, NbtTag } from "../../model/nbt.js";
import { JsonOutput } from "../json/output.js";
import { ELEMENT, writeTag } from "./output.js";
import type { Target } from "./target.js";

type MapTag = (tag: NbtTag) => NbtTag;

const mapList = (tag: NbtTag, map: MapTag): NbtTag =>
  tag.type === "list" ? { type: "list", value: tag.value.map(map) } : tag;

function mapKeys(tag: NbtTag, keys: readonly string[], map: MapTag): NbtTag {
  if (tag.type !== "compound") return tag;
  return { type: "compound", value: tag.value.map(([key, item]) => [key, keys.includes(key) ? map(item) : item]) };
}

/** A page is text, or a compound with its text as `raw` and `filtered`. */
function mapPage(page: NbtTag, map: MapTag): NbtTag {
  const hasVersions = page.type === "compound" && page.value.some(([key]) => key === "raw");
  return hasVersions ? mapKeys(page, ["raw", "filtered"], map) : map(page);
}

function mapTextOf(id: string, tag: NbtTag, map: MapTag): NbtTag {
  switch (shortId(id)) {
    case "custom_name":
    case "item_name":
      return map(tag);
    case "lore":
      return mapList(tag, map);
    case "written_book_content":
      return mapKeys(tag, ["pages"], (pages) => mapList(pages, (page) => mapPage(page, map)));
    default:
      return tag;
  }
}

/** The components with `map` applied to each name, each line of lore and each page. */
export function mapItemText(components: NbtCompound, map: MapTag): NbtCompound {
  return { type: "compound", value: components.value.map(([id, tag]) => [id, mapTextOf(id, tag, map)]) };
}

/** The keys of a component that hold a boolean. SNBT may spell one as a number. */
export const BOOLEAN_KEYS: readonly string[] = [...DECORATIONS, "interpret", "plain", "hat"];

/** Turns the numbers of flags into booleans, since JSON does not take `1` for `true`. */
function withBooleans(tag: NbtTag, key = ""): NbtTag {
  if (tag.type === "list") return { type: "list", value: tag.value.map((item) => withBooleans(item)) };
  if (tag.type === "compound")
    return { type: "compound", value: tag.value.map(([name, item]) => [name, withBooleans(item, name)]) };
  if (typeof tag.value === "number" && BOOLEAN_KEYS.includes(key)) return { type: "boolean", value: tag.value !== 0 };
  return tag;
}

/** The components with their text as the release spells them. */
export function fitItemText(components: NbtCompound, { release, spelling, call }: Target): NbtCompound {
  if (release.snbtComponents)
    return spelling === "json" ? mapItemText(components, (text) => withBooleans(text)) : components;
  return mapItemText(components, (text) => {
    const out = new JsonOutput(call);
    writeTag(out, ELEMENT, withBooleans(text));
    return { type: "string", value: out.toString() };
  });
}
