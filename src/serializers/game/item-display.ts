// The name, lore and rarity in an item's data: in its components from 1.20.5, and in its tag before.
import { GrammarError, run } from "../../../grammars/combinators/run.js";
import { compoundNode, listNode, type DataNode } from "../../../grammars/data.js";
import { jsonDocument } from "../../../grammars/json.js";
import { resultOrError } from "../../core/catch-error.js";
import { Call } from "../../core/context.js";
import { rank, since } from "../../core/versions.js";
import { textOf, type Component } from "../../model/component.js";
import type { ItemHover } from "../../model/events.js";
import { shortId } from "../../model/ids.js";
import { COMPONENT_COST } from "../../model/limits.js";
import type { NbtTag } from "../../model/nbt.js";
import { parseTag, tagOf } from "../snbt/embedded.js";
import { readRoot } from "./read-root.js";

export interface ItemDisplay {
  /** A name that a player or a plugin gave this one item. */
  customName?: Component;
  /** A name that stands in for that of the item's kind. */
  itemName?: Component;
  lore?: Component[];
  rarity?: string;
}

/** In a tag, text is JSON from 1.13, and legacy text before. */
const JSON_IN_TAG = /^\s*(?:\{\s*"|"|\[\s*["{[])/;
/** In components, a string in quotes is not taken for JSON, since a name or a line of lore may well be a quotation. */
const JSON_IN_COMPONENTS = /^\s*(?:\{\s*"|\[\s*["{[])/;

/** What each value in a name or in lore counts as, towards `limits.expansion`. It becomes a node and a component. */
const VALUE_COST = 2 * COMPONENT_COST;

/** A tag as the node that the reader of components takes. It has no place in the input, so its offsets are -1. */
function nodeOf(tag: NbtTag, call: Call): DataNode {
  call.chargeExpansion(VALUE_COST);
  if (tag.type === "list") {
    const items = tag.value.map((item) => nodeOf(item, call));
    return listNode(items, -1, -1);
  }
  if (tag.type === "compound") {
    const entries = tag.value.map(([key, item]) => [key, nodeOf(item, call)] as const);
    return compoundNode(entries, -1, -1);
  }
  return { start: -1, end: -1, ...tag };
}

function loseOtherData(call: Call): void {
  call.lose("item-data", "part of an item's data is dropped: the tooltip has only its name, lore and rarity");
}

function loseInvalidData(call: Call): void {
  call.lose("item-data", "part of an item's data is dropped: it is not valid");
}

/** The data in a string that matches `jsonShape` and is JSON. Any other data stays as it is. */
function parsedIfJson(tag: NbtTag, jsonShape: RegExp | undefined, call: Call): NbtTag {
  if (tag.type !== "string" || !jsonShape?.test(tag.value)) return tag;
  try {
    return tagOf(run(jsonDocument, tag.value, { maxDepth: call.limits.depth })) ?? tag;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    return tag;
  }
}

function readText(tag: NbtTag, jsonShape: RegExp | undefined, call: Call): Component | undefined {
  const node = nodeOf(parsedIfJson(tag, jsonShape, call), call);
  // The reader's own warnings point into data that the caller has not seen, so they become one loss.
  const reading = new Call({
    limits: call.limits,
    onDiagnostic({ code }) {
      if (code !== "game/forgiven") loseInvalidData(call);
    },
  });
  const text = resultOrError(() => readRoot(node, true, {}, reading));
  if (!(text instanceof Error)) return text;
  if (text.code !== "game/invalid") throw text;
  loseInvalidData(call);
  return undefined;
}

function readLore(tag: NbtTag, jsonShape: RegExp | undefined, call: Call): Component[] {
  if (tag.type === "list") return tag.value.map((line) => readText(line, jsonShape, call) ?? textOf(""));
  loseInvalidData(call);
  return [];
}

function entriesOf(tag: NbtTag | undefined, call: Call): Map<string, NbtTag> {
  if (tag?.type === "compound") return new Map(tag.value);
  loseInvalidData(call);
  return new Map();
}

function displayInTag(snbt: string, call: Call): ItemDisplay {
  const display: ItemDisplay = {};
  const entries = entriesOf(parseTag(snbt, call), call);
  const displayTag = entries.get("display");
  entries.delete("display");
  if (entries.size > 0) loseOtherData(call);
  if (!displayTag) return display;
  for (const [key, tag] of entriesOf(displayTag, call)) {
    if (key === "Name") display.customName = readText(tag, JSON_IN_TAG, call);
    else if (key === "Lore") display.lore = readLore(tag, JSON_IN_TAG, call);
    else loseOtherData(call);
  }
  return display;
}

/** A string in the components may hold JSON, as it does up to 1.21.4, unless `version` is a later release. */
export function readItemDisplay(item: ItemHover, version: string | undefined, call: Call): ItemDisplay {
  const display = item.tag === undefined ? {} : displayInTag(item.tag, call);
  const isPastJsonStrings = version !== undefined && rank(version) >= rank(since("snbtComponents"));
  const jsonShape = isPastJsonStrings ? undefined : JSON_IN_COMPONENTS;
  for (const [id, tag] of item.components?.value ?? []) {
    const key = shortId(id);
    if (key === "custom_name") display.customName = readText(tag, jsonShape, call);
    else if (key === "item_name") display.itemName = readText(tag, jsonShape, call);
    else if (key === "lore") display.lore = readLore(tag, jsonShape, call);
    else if (key === "rarity" && tag.type === "string") display.rarity = tag.value;
    else loseOtherData(call);
  }
  if (item.damage) loseOtherData(call);
  return display;
}
