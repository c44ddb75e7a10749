// The data in one word of a command: a selector, an item, a block, or SNBT that stands alone.
import { pairList, pairs, type Pair, type Word } from "../../../../grammars/command.js";
import type { DataNode } from "../../../../grammars/data.js";
import { shortId } from "../../../model/ids.js";
import { CommandReader } from "./command-reader.js";
import type { Draft } from "../draft.js";
import { moveItemTag, whyUnsupported } from "../moves.js";
import { notePaste } from "../storage/macro-arguments.js";
import { cursorOf } from "../storage/stores.js";
import { visitData } from "../walk.js";

const ITEM_COMMANDS = new Set(["give", "clear", "item", "replaceitem"]);
const BLOCK_COMMANDS = new Set(["setblock", "fill"]);

/** The shape of the SNBT in these commands. In any other it is `data`. */
const DATA_SHAPES = new Map([
  ["summon", "entity"],
  ["dialog", "dialog"],
]);

const STARTS_LIKE_DATA = /^["'[{]/;

function visitSelectorOption({ key, value }: Pair, reader: CommandReader): void {
  const { draft } = reader;
  const node = key === "nbt" ? reader.dataAt(value.start) : undefined;
  if (node) draft.inFilter(() => visitData(node, cursorOf("entity"), draft));
}

function visitItemComponent({ start, key, isTest, value }: Pair, reader: CommandReader): void {
  const { draft } = reader;
  const cursor = draft.context.stores.step(cursorOf(isTest ? "subPredicates" : "components"), key);
  // A macro that has no `=` after it stands for whole components.
  if (value.text === "") notePaste({ start, end: value.start }, cursorOf("componentList"), draft);
  notePaste(value, cursor, draft);
  const mayHoldText = value.text !== "" && (STARTS_LIKE_DATA.test(value.text) || cursor.shape.text !== undefined);
  const node = mayHoldText ? reader.dataAt(value.start) : undefined;
  if (node) visitData(node, cursor, draft);
}

/** A selector's options, an item's components or a block's state. Gives the offset after them. */
function visitBrackets(start: number, id: string, reader: CommandReader): number {
  const { draft } = reader;
  const { value: list = [], end = draft.source.length } = reader.parse(pairs, start) ?? {};
  if (id.startsWith("@")) {
    for (const pair of list) visitSelectorOption(pair, reader);
    return end;
  }
  const sitesBefore = draft.siteCount;
  for (const pair of list) visitItemComponent(pair, reader);
  const reason = draft.siteCount > sitesBefore ? whyUnsupported("components", draft.context.target) : undefined;
  if (reason) draft.block(reason, { start, end });
  return end;
}

function visitItemTag(node: DataNode, id: string, draft: Draft): void {
  const firstEdit = draft.edits.length;
  const sitesBefore = draft.siteCount;
  visitData(node, cursorOf(shortId(id) === "written_book" ? "bookTag" : "itemTag"), draft);
  if (draft.siteCount > sitesBefore) moveItemTag(node, id, draft, firstEdit);
}

/** The SNBT in `item modify` is a modifier, and not an item's tag. */
function takesItems({ name, words }: CommandReader): boolean {
  return ITEM_COMMANDS.has(name) && !(name === "item" && words[1]?.text === "modify");
}

function shapeOfWord(reader: CommandReader): string {
  if (takesItems(reader)) return "itemWord";
  return BLOCK_COMMANDS.has(reader.name) ? "blockWord" : (DATA_SHAPES.get(reader.name) ?? "data");
}

/** A word of the form `id[pairs]{data}`, of which each part may be missing. */
export function visitArgument(word: Word, reader: CommandReader): void {
  const { draft, name } = reader;
  notePaste(word, cursorOf(shapeOfWord(reader)), draft);
  const id = /^[@#]?[\w:./*-]*/.exec(word.text)![0];
  let at = word.start + id.length;
  if (id !== "" && draft.readable[at] === "[") at = visitBrackets(at, id, reader);
  const hasData = at < word.end && STARTS_LIKE_DATA.test(draft.readable.charAt(at));
  const node = hasData ? reader.dataAt(at) : undefined;
  if (!node) return;
  if (node.type === "compound" && takesItems(reader)) visitItemTag(node, id, draft);
  else visitData(node, cursorOf(DATA_SHAPES.get(name) ?? "data"), draft, BLOCK_COMMANDS.has(name));
}

/** For a draft that is one selector. */
export function visitSelector(draft: Draft): void {
  if (!draft.source.includes("nbt")) return;
  visitArgument({ text: draft.readable, start: 0, end: draft.source.length }, new CommandReader(draft, true));
}

/** For a draft that is an item's components, without the brackets around them. */
export function visitComponentList(draft: Draft): void {
  const reader = new CommandReader(draft, true);
  for (const pair of reader.parse(pairList, 0)?.value ?? []) visitItemComponent(pair, reader);
}
