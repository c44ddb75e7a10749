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
import { fitItemText } from "./item-text.js";
import { KEY, type KeyName } from "./keys.js";
import { writeTag, type Output } from "./output.js";
import type { Target } from "./target.js";
import type { ComponentWriter } from "./write.js";

const isPageNumber = (value: string): boolean => /^-?\d+$/.test(value) && isInt32(Number(value));

function writeClickValue(out: Output, click: ClickEvent, isModern: boolean): void {
  if (click.action === "custom") {
    out.string(KEY.id, fullId(click.id));
    if (click.payload) writeTag(out, KEY.payload, click.payload);
    return;
  }
  if (click.action === "show_dialog") {
    if (typeof click.dialog === "string") out.string(KEY.dialog, fullId(click.dialog));
    else writeTag(out, KEY.dialog, click.dialog);
    return;
  }
  const { action, value } = click;
  if (!isModern) out.string(KEY.value, value);
  else if (action === "change_page" && isPageNumber(value)) out.number(KEY.page, { type: "int", value: Number(value) });
  else out.string(KEY[CLICK_FIELDS[action] as KeyName], value);
}

export function writeClick({ out, target }: ComponentWriter, click: ClickEvent): void {
  const isModern = target.release.snbtComponents === true;
  out.openCompound(isModern ? KEY.click_event : KEY.clickEvent);
  out.safeString(KEY.action, click.action);
  writeClickValue(out, click, isModern);
  out.closeCompound();
}

function itemSnbt({ id, count, damage = 0, tag }: ItemHover, { release, call }: Target): string {
  const fields = [`id:${quoteOldSnbt(fullId(id), release, call)}`, `Count:${count}b`];
  if (!release.flattened) fields.push(`Damage:${damage}s`);
  if (tag !== undefined) fields.push(`tag:${tag}`);
  return `{${fields.join(",")}}`;
}

function entitySnbt(writer: ComponentWriter, { id, uuid, name }: EntityHover): string {
  const { release, call } = writer.target;
  const fields = [`type:${quoteOldSnbt(fullId(id), release, call)}`, `id:"${uuid}"`];
  if (name) {
    const text = release.flattened ? writer.json(name) : plainName(name, call);
    fields.push(`name:${quoteOldSnbt(text, release, call)}`);
  }
  return `{${fields.join(",")}}`;
}

function plainName(name: Component, call: Call): string {
  const runs = runsOf(name);
  if (runs.some(({ type, style }) => type !== "text" || !isUnstyled(style)))
    call.lose("hover", "an entity's name becomes plain text: it has no styles before 1.13");
  return runs.map(standInText).join("");
}

export function writeItem(writer: ComponentWriter, { id, count, components, tag }: ItemHover): void {
  const { out, target } = writer;
  out.string(KEY.id, fullId(id));
  if (count !== 1 || target.release.writesCountOfOne) out.number(KEY.count, { type: "int", value: count });
  writer.optionalString(KEY.tag, tag);
  if (components?.value.length) writeTag(out, KEY.components, fitItemText(components, target));
}

function writeEntity(writer: ComponentWriter, { id, uuid, name }: EntityHover, depth: number): void {
  const { out, target } = writer;
  const isModern = target.release.snbtComponents;
  const typeKey = isModern ? KEY.id : KEY.type;
  const uuidKey = isModern ? KEY.uuid : KEY.id;
  out.string(typeKey, fullId(id));
  if (target.release.nbtComponents) out.array(uuidKey, { type: "intArray", value: uuidToInts(uuid) });
  else out.string(uuidKey, uuid);
  if (name) writer.write(KEY.name, name, depth);
}

function writeItemOrEntity(writer: ComponentWriter, hover: ItemHover | EntityHover, depth: number): void {
  const { release } = writer.target;
  if (!release.hoverContents) {
    // Up to 1.15 it is SNBT inside the text of a component.
    const snbt = hover.action === "show_item" ? itemSnbt(hover, writer.target) : entitySnbt(writer, hover);
    writer.write(KEY.value, textOf(snbt), depth);
    return;
  }
  if (!release.snbtComponents) writer.out.openCompound(KEY.contents);
  if (hover.action === "show_item") writeItem(writer, hover);
  else writeEntity(writer, hover, depth);
  if (!release.snbtComponents) writer.out.closeCompound();
}

export function writeHover(writer: ComponentWriter, hover: HoverEvent, depth: number): void {
  const { out } = writer;
  const { snbtComponents: isModern, hoverContents } = writer.target.release;
  const textKey = hoverContents && !isModern ? KEY.contents : KEY.value;
  out.openCompound(isModern ? KEY.hover_event : KEY.hoverEvent);
  out.safeString(KEY.action, hover.action);
  if (hover.action === "show_text") writer.write(textKey, hover.text, depth);
  else if (hover.action === "show_achievement") writer.write(KEY.value, textOf(hover.id), depth);
  else writeItemOrEntity(writer, hover, depth);
  out.closeCompound();
}
