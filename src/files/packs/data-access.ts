// The part of a command that names data, such as `storage a:b some.path`, and what `data modify` does to it.
import type { Word } from "../../../grammars/command.js";
import { looseNbtPath, type PathNode } from "../../../grammars/nbt-path.js";
import { visitArgument } from "./command-arguments.js";
import { CommandReader } from "./command-reader.js";
import type { Draft } from "./draft.js";
import { SIGN_LINE } from "./moves.js";
import { mayHoldOldText, UNKNOWN_USE } from "./recognize-text.js";
import { ANY_KEY, cursorOf, ELEMENT_STEP, type Cursor } from "./stores.js";
import { visitData } from "./walk.js";

const DATA_COMMANDS = new Set(["data", "function"]);
const HOLDERS = new Set(["storage", "entity", "block"]);

/** The words after which `storage`, `entity` or `block` names a holder of data. */
const BEFORE_HOLDER = /^(?:get|merge|modify|remove|from|string|with)$/;

export const startsDataAccess = (command: string, previous: string, word: string): boolean =>
  DATA_COMMANDS.has(command) && BEFORE_HOLDER.test(previous) && HOLDERS.has(word);

function stepAlong(node: PathNode, cursor: Cursor, draft: Draft): Cursor {
  const { stores } = draft.context;
  if (node.kind === "element") return stores.step(cursor, ELEMENT_STEP);
  if (node.kind !== "key") return cursor;
  const hasMacro = draft.hasMacro({ start: node.start, end: node.filter?.start ?? node.end });
  return stores.step(cursor, hasMacro ? ANY_KEY : node.name);
}

/** Follows the NBT path at an offset, through its filters, and gives the place that it leads to. */
function visitPathAt(offset: number, root: Cursor, reader: CommandReader): Cursor | undefined {
  const { draft } = reader;
  const path = reader.parse(looseNbtPath, offset);
  if (!path) return undefined;
  let cursor = root;
  for (const node of path.value) {
    cursor = stepAlong(node, cursor, draft);
    const { filter } = node;
    if (filter) draft.inFilter(() => visitData(filter, cursor, draft));
  }
  return cursor;
}

/** For a draft that is one NBT path. */
export const visitPath = (root: Cursor, draft: Draft): Cursor | undefined =>
  visitPathAt(0, root, new CommandReader(draft, true));

/** Takes a block's position, an entity's selector or a storage's id, and gives the root of its data. */
function takeHolder(kind: string, reader: CommandReader): Cursor {
  const { draft } = reader;
  if (kind === "block") {
    for (let axis = 0; axis < 3 && /^[~^\d._-]/.test(reader.peek()); axis++) reader.nextWord();
    return cursorOf("data");
  }
  const target = reader.nextWord();
  if (kind === "storage") return draft.context.stores.storage(target ? draft.written(target) : "");
  if (target) visitArgument(target, reader);
  return cursorOf("entity");
}

/** Takes a path, and gives the place that it leads to. Without a path that is the root. */
function takePath(root: Cursor, reader: CommandReader): Cursor {
  const next = reader.nextWord();
  if (!next) return root;
  return visitPathAt(next.start, root, reader) ?? cursorOf("own");
}

/** Takes a holder and a path, as they follow `from` and `string`. */
function takeSource(reader: CommandReader): Cursor {
  const kind = reader.nextWord()?.text ?? "";
  return takePath(takeHolder(kind, reader), reader);
}

/** Whether a path leads into an item's tag or to a sign's line, in a release that no longer has that. */
function isOutdatedPath(path: string, { context: { target } }: Draft): boolean {
  if (target.itemComponents && /(?:^|\.)tag\./.test(path)) return true;
  return target.signSides === true && SIGN_LINE.test(path);
}

/** `… value <data>` */
function visitNewValue(destination: Cursor, path: string, reader: CommandReader): void {
  const { draft } = reader;
  const node = reader.nextData();
  if (!node) return;
  const sitesBefore = draft.siteCount;
  visitData(node, destination, draft);
  const hasText = draft.siteCount > sitesBefore;
  if (hasText && !destination.slot && isOutdatedPath(path, draft)) draft.block(`this release has no ${path}`, node);
}

/** `… string <source> <start> <end>` */
function visitSubstring(keyword: Word, reader: CommandReader): void {
  const { draft } = reader;
  const { source, target } = draft.context;
  const { text } = takeSource(reader).shape;
  if (!text?.quoted || !target.snbtComponents || source?.snbtComponents) return;
  // A storage may hold other strings at the same path, so there only the range that takes off two quotes counts.
  if (text.isStored && draft.source.slice(reader.at).trim() !== "1 -1") return;
  const span = { start: keyword.start, end: reader.at };
  draft.doubt("this cuts the JSON of a text, and from 1.21.5 would cut the text itself", span);
}

/** What follows the path of `data modify`. */
function visitModification(place: Cursor, path: string, reader: CommandReader): void {
  const { draft } = reader;
  const { stores } = draft.context;
  const operation = reader.nextWord()?.text;
  // Steps over the index.
  if (operation === "insert") reader.nextWord();
  const destination = operation === "set" || operation === "merge" ? place : stores.step(place, ELEMENT_STEP);
  const keyword = reader.nextWord();
  if (!keyword) return;
  if (keyword.text === "value") visitNewValue(destination, path, reader);
  else if (keyword.text === "from") stores.noteCopy(takeSource(reader), destination);
  else if (keyword.text === "string") visitSubstring(keyword, reader);
  else if (mayHoldOldText(draft.source.slice(keyword.start), draft)) draft.doubt(UNKNOWN_USE, keyword);
}

/** Goes on after two words such as `modify storage`, which are `operation` and `holder`. */
export function visitDataAccess(operation: string, holder: string, reader: CommandReader): void {
  const { draft } = reader;
  const root = takeHolder(holder, reader);
  if (operation === "merge") {
    const node = reader.nextData();
    if (node) visitData(node, root, draft);
    return;
  }
  const pathStart = reader.at;
  const place = takePath(root, reader);
  if (operation !== "modify") return;
  visitModification(place, draft.source.slice(pathStart, reader.at).trim(), reader);
  // A modification is the last thing in its command.
  reader.at = draft.source.length;
}
