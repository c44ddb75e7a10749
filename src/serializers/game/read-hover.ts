import type { DataNode } from "../../../grammars/data.js";
import { jsonDocument } from "../../../grammars/json.js";
import { GrammarError, run } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import { NEWEST } from "../../core/versions.js";
import { textOf, type Component } from "../../model/component.js";
import type { EntityHover, HoverEvent, ItemHover } from "../../model/events.js";
import type { NbtCompound, NbtTag } from "../../model/nbt.js";
import { runsOf } from "../../model/runs.js";
import { embeddedSnbt, tagOf } from "../snbt/embedded.js";
import { standInText } from "../stand-in.js";
import { modernEntityId } from "./entity-names.js";
import type { Field } from "./field.js";
import { mapItemText } from "./item-text.js";
import { eventValue } from "./read-click.js";
import { readComponent, readId } from "./read.js";
import { itemProblem } from "./rules.js";

/** The JSON in a string, if the string is shaped like a component. */
function jsonInString(text: string, call: Call): DataNode | undefined {
  if (!/^\s*(?:\{\s*"|"|\[\s*["{[])/.test(text)) return undefined;
  try {
    return run(jsonDocument, text, { maxDepth: call.limits.depth });
  } catch (error) {
    if (error instanceof GrammarError && !error.tooDeep) return undefined;
    call.rethrow(error, "json/syntax", { start: 0, end: 0 });
  }
}

const plainTextOf = (field: Field, depth: number): string =>
  runsOf(readComponent(field, depth)).map(standInText).join("");

function readComponents(field: Field, inlined: boolean): NbtCompound | undefined {
  if (field.node.type !== "compound") return field.ignore(`expected an object, found ${field.describe()}`);
  const unquoted = (text: NbtTag): NbtTag => {
    const json = text.type === "string" ? jsonInString(text.value, field.reading.call) : undefined;
    return (json && tagOf(json)) ?? text;
  };
  return inlined ? (field.tag() as NbtCompound) : mapItemText(field.tag() as NbtCompound, unquoted);
}

/** `snbt` is the text that the item was read from, up to 1.15. */
export function readItem(field: Field, inlined: boolean, snbt?: string): ItemHover | undefined {
  if (field.node.type === "string") return { action: "show_item", id: field.node.value, count: 1 };
  const id = field.get("id");
  if (id?.node.type !== "string") return field.ignore('an item needs a string "id"');
  const count = (field.get("count") ?? field.get("Count"))?.integer() ?? 1;
  const [tag, data, damage] = [field.get("tag"), field.get("components"), field.get("Damage")?.integer()];
  const components = data && readComponents(data, inlined);
  const item: ItemHover = {
    action: "show_item",
    id: id.node.value,
    count,
    ...(components && { components }),
    ...(tag && { tag: snbt?.slice(tag.node.start, tag.node.end) ?? tag.string() }),
    ...(damage && { damage: (damage << 16) >> 16 }),
  };
  const problem = inlined && (count < 1 || count > 99 ? "a count is from 1 to 99" : itemProblem(item, NEWEST));
  if (problem) field.forgive(problem);
  field.finish();
  return item;
}

function readEntityType(field: Field): string {
  const modern = modernEntityId(field.string());
  if (modern) field.forgive(`${field.describe()} is now called ${modern}`);
  return modern ?? readId(field);
}

function readEntity(field: Field, inlined: boolean, readName: (name: Field) => Component): EntityHover | undefined {
  const [type, id, name] = [field.get(inlined ? "id" : "type"), field.get(inlined ? "uuid" : "id"), field.get("name")];
  const uuid = id ? id.uuid() : field.ignore("an entity needs a UUID");
  if (!uuid) return undefined;
  // In captures from old servers, the hovers without a type are those of players.
  if (!type) field.forgive("an entity without a type is taken for a player");
  field.finish();
  return {
    action: "show_entity",
    id: type ? readEntityType(type) : "minecraft:player",
    uuid,
    ...(name && { name: readName(name) }),
  };
}

/** The forms of 1.8 to 1.15, where the text of `value` is SNBT. */
function readSnbtValue(value: Field, action: string, depth: number): HoverEvent | undefined {
  const { call } = value.reading;
  const snbt = plainTextOf(value, depth);
  call.chargeExpansion(snbt.length, value.span);
  const node = embeddedSnbt(snbt, call);
  if (node?.type !== "compound") return value.ignore("this is not an SNBT compound");
  const within = value.span ?? { start: 0, end: 0 };
  const data = value.as({ json: false, within }, node);
  if (action === "show_item") return readItem(data, false, snbt);
  return readEntity(data, false, (name) => {
    const json = jsonInString(name.string(), call);
    return json ? readComponent(name.as({ json: true }, json), depth) : textOf(name.string());
  });
}

/** `inlined` tells `hover_event` from `hoverEvent`. */
export function readHover(event: Field, inlined: boolean, depth: number): HoverEvent | undefined {
  const name = event.get("action");
  const action = name?.string();
  const readName = (field: Field): Component => readComponent(field, depth);
  if (action === "show_text" || action === "show_achievement") {
    const old = !inlined && event.peek("contents") !== undefined;
    const value = old ? event.get("contents") : eventValue(event, "value", "contents");
    if (!value) return undefined;
    if (old) event.get("value");
    event.finish();
    if (action === "show_text") return { action, text: readComponent(value, depth) };
    if (inlined) event.forgive("show_achievement is gone from 1.12");
    return { action, id: plainTextOf(value, depth) };
  }
  if (action !== "show_item" && action !== "show_entity") {
    return name ? name.ignore(`${name.describe()} is not a hover action`) : event.ignore('"action" is missing');
  }
  const read = (field: Field, flat: boolean): HoverEvent | undefined =>
    action === "show_item" ? readItem(field, flat) : readEntity(field, flat, readName);
  const [contents, value] = [event.get("contents"), event.get("value")];
  if ((event.peek("id") ?? event.peek("uuid")) && (inlined || !(contents ?? value))) return read(event, true);
  if (inlined) event.forgive('"id" is missing');
  event.finish();
  if (contents) return read(contents, false);
  return value ? readSnbtValue(value, action, depth) : event.ignore('"contents" is missing');
}
