import type { Call } from "../../core/context.js";
import { textOf, type Component } from "../../model/component.js";
import {
  CLICK_FIELDS,
  type ClickEvent,
  type EntityHover,
  type HoverEvent,
  type ItemHover,
} from "../../model/events.js";
import { fullId, uuidToInts } from "../../model/ids.js";
import { isInt32 } from "../../model/nbt.js";
import { runsOf } from "../../model/runs.js";
import { isUnstyled } from "../../model/style.js";
import { quoteOldSnbt } from "../snbt/quote.js";
import { standInText } from "../stand-in.js";
import { itemTextAsJson } from "./item-text.js";
import { KEY, type KeyName } from "./keys.js";
import { writeTag } from "./output.js";
import type { ComponentWriter } from "./write.js";

export function writeClick({ out, target }: ComponentWriter, click: ClickEvent): void {
  const inlined = target.release.snbtComponents;
  out.openCompound(inlined ? KEY.click_event : KEY.clickEvent);
  out.string(KEY.action, click.action);
  if (click.action === "custom") {
    out.string(KEY.id, fullId(click.id));
    if (click.payload) writeTag(out, KEY.payload, click.payload);
  } else if (click.action === "show_dialog") {
    if (typeof click.dialog === "string") out.string(KEY.dialog, fullId(click.dialog));
    else writeTag(out, KEY.dialog, click.dialog);
  } else if (inlined && click.action === "change_page" && /^-?\d+$/.test(click.value) && isInt32(+click.value)) {
    out.number(KEY.page, { type: "int", value: +click.value });
  } else out.string(inlined ? KEY[CLICK_FIELDS[click.action] as KeyName] : KEY.value, click.value);
  out.closeCompound();
}

/** Up to 1.15 an item or an entity is SNBT inside the text of a component. */
function snbtValue(writer: ComponentWriter, hover: ItemHover | EntityHover): string {
  const { release, call } = writer.target;
  const quote = (text: string): string => quoteOldSnbt(text, release);
  if (hover.action === "show_item") {
    const damage = release.flattened ? "" : `,Damage:${hover.damage ?? 0}s`;
    return `{id:${quote(fullId(hover.id))},Count:${hover.count}b${damage}${hover.tag === undefined ? "" : `,tag:${hover.tag}`}}`;
  }
  const name = hover.name && (release.flattened ? writer.json(hover.name) : plainName(hover.name, call));
  return `{type:${quote(fullId(hover.id))},id:"${hover.uuid}"${name === undefined ? "" : `,name:${quote(name)}`}}`;
}

function plainName(name: Component, call: Call): string {
  const runs = runsOf(name);
  if (runs.some(({ type, style }) => type !== "text" || !isUnstyled(style)))
    call.lose("hover", "an entity's name is plain text before 1.13");
  return runs.map(standInText).join("");
}

export function writeItem(writer: ComponentWriter, { id, count, components, tag }: ItemHover): void {
  const { out, target } = writer;
  out.string(KEY.id, fullId(id));
  if (count !== 1 || target.release.writesCountOfOne) out.number(KEY.count, { type: "int", value: count });
  writer.optionalString(KEY.tag, tag);
  if (components?.value.length) writeTag(out, KEY.components, itemTextAsJson(components, target));
}

function writeEntity(writer: ComponentWriter, { id, uuid, name }: EntityHover, depth: number): void {
  const { out, target } = writer;
  const [typeKey, uuidKey] = target.release.snbtComponents ? [KEY.id, KEY.uuid] : [KEY.type, KEY.id];
  out.string(typeKey, fullId(id));
  if (target.release.nbtComponents) out.array(uuidKey, { type: "intArray", value: uuidToInts(uuid) });
  else out.string(uuidKey, uuid);
  if (name) writer.write(KEY.name, name, depth);
}

export function writeHover(writer: ComponentWriter, hover: HoverEvent, depth: number): void {
  const { out } = writer;
  const { snbtComponents: inlined, hoverContents } = writer.target.release;
  out.openCompound(inlined ? KEY.hover_event : KEY.hoverEvent);
  out.string(KEY.action, hover.action);
  if (hover.action === "show_text")
    writer.write(hoverContents && !inlined ? KEY.contents : KEY.value, hover.text, depth);
  else if (hover.action === "show_achievement") writer.write(KEY.value, textOf(hover.id), depth);
  else if (!hoverContents) writer.write(KEY.value, textOf(snbtValue(writer, hover)), depth);
  else {
    if (!inlined) out.openCompound(KEY.contents);
    if (hover.action === "show_item") writeItem(writer, hover);
    else writeEntity(writer, hover, depth);
    if (!inlined) out.closeCompound();
  }
  out.closeCompound();
}
