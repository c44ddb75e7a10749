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
import { readComponent } from "./read.js";
import { itemProblem, registryIdProblem, type Problem } from "./rules.js";

type DataAction = "show_item" | "show_entity";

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

const toShort = (value: number): number => (value << 16) >> 16;

const plainTextOf = (field: Field, depth: number): string =>
  runsOf(readComponent(field, depth)).map(standInText).join("");

function readComponents(field: Field, isModern: boolean): NbtCompound | undefined {
  if (field.node.type !== "compound") return field.ignore(`expected an object, found ${field.describe()}`);
  const parseJsonString = (text: NbtTag): NbtTag => {
    const json = text.type === "string" ? jsonInString(text.value, field.reading.call) : undefined;
    return (json && tagOf(json)) ?? text;
  };
  return isModern ? (field.tag() as NbtCompound) : mapItemText(field.tag() as NbtCompound, parseJsonString);
}

function modernItemProblem(item: ItemHover): Problem {
  return item.count < 1 || item.count > 99 ? "a count must be from 1 to 99" : itemProblem(item, NEWEST);
}

/** `snbt` is the text that the item was parsed from, in the form of 1.8 to 1.15. */
export function readItem(field: Field, isModern: boolean, snbt?: string): ItemHover | undefined {
  if (field.node.type === "string") return { action: "show_item", id: field.node.value, count: 1 };
  const id = field.get("id");
  if (id?.node.type !== "string") return field.ignore('an item needs a string "id"');
  const count = (field.get("count") ?? field.get("Count"))?.integer() ?? 1;
  const tag = field.get("tag");
  const data = field.get("components");
  const damage = field.get("Damage")?.integer();
  const components = data && readComponents(data, isModern);
  const item: ItemHover = {
    action: "show_item",
    id: id.node.value,
    count,
    ...(components && { components }),
    ...(tag && { tag: snbt?.slice(tag.node.start, tag.node.end) ?? tag.string() }),
    ...(damage && { damage: toShort(damage) }),
  };
  const problem = isModern && modernItemProblem(item);
  if (problem) field.forgive(problem);
  field.finish();
  return item;
}

function readEntityType(field: Field): string {
  const id = field.string();
  const modern = modernEntityId(id);
  const problem = modern ? `${field.describe()} is now called ${modern}` : registryIdProblem(id);
  if (problem) field.forgive(problem);
  return modern ?? id;
}

function readEntity(field: Field, isModern: boolean, readName: (name: Field) => Component): EntityHover | undefined {
  const type = field.get(isModern ? "id" : "type");
  const id = field.get(isModern ? "uuid" : "id");
  const name = field.get("name");
  const uuid = id ? id.uuid() : field.ignore("an entity needs a UUID");
  if (!uuid) return undefined;
  // Old servers leave out the type of a player.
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
function readSnbtValue(value: Field, action: DataAction, depth: number): HoverEvent | undefined {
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

/** The field that holds the text of a hover. From 1.16 to 1.21.4 it is `contents`, and otherwise `value`. */
function textField(event: Field, isModern: boolean): Field | undefined {
  const hasContents = !isModern && event.peek("contents") !== undefined;
  const field = hasContents ? event.get("contents") : eventValue(event, "value", "contents");
  if (!field) return undefined;
  // Servers send `value` beside `contents` for older clients. Getting it keeps it from being reported as unused.
  if (hasContents) event.get("value");
  event.finish();
  return field;
}

function readAchievement(event: Field, isModern: boolean, depth: number): HoverEvent | undefined {
  const field = textField(event, isModern);
  if (!field) return undefined;
  if (isModern) event.forgive("show_achievement was removed in 1.12");
  return { action: "show_achievement", id: plainTextOf(field, depth) };
}

/** An item or an entity. Its fields are in the event itself from 1.21.5, in `contents` from 1.16, and else in `value`. */
function readItemOrEntity(event: Field, action: DataAction, isModern: boolean, depth: number): HoverEvent | undefined {
  function readFields(field: Field, hasModernKeys: boolean): HoverEvent | undefined {
    if (action === "show_item") return readItem(field, hasModernKeys);
    return readEntity(field, hasModernKeys, (name) => readComponent(name, depth));
  }
  const contents = event.get("contents");
  const value = event.get("value");
  const hasOwnFields = event.peek("id") ?? event.peek("uuid");
  const prefersOldForm = !isModern && (contents ?? value);
  if (hasOwnFields && !prefersOldForm) return readFields(event, true);
  if (isModern) event.forgive('"id" is missing');
  event.finish();
  if (contents) return readFields(contents, false);
  return value ? readSnbtValue(value, action, depth) : event.ignore('"contents" is missing');
}

/** `isModern` is true for the `hover_event` of 1.21.5, and false for the older `hoverEvent`. */
export function readHover(event: Field, isModern: boolean, depth: number): HoverEvent | undefined {
  const name = event.get("action");
  if (!name) return event.ignore('"action" is missing');
  const action = name.string();
  switch (action) {
    case "show_text": {
      const field = textField(event, isModern);
      return field && { action, text: readComponent(field, depth) };
    }
    case "show_achievement":
      return readAchievement(event, isModern, depth);
    case "show_item":
    case "show_entity":
      return readItemOrEntity(event, action, isModern, depth);
    default:
      return name.ignore(`${name.describe()} is not a hover action`);
  }
}
