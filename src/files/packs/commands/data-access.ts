// The part of a command that names data, such as `storage a:b some.path`, and what the command does with that data.
import type { Word } from "../../../../grammars/command.js";
import { visitArgument } from "./command-arguments.js";
import type { CommandReader } from "./command-reader.js";
import { isGoingUp } from "../crossing.js";
import { enterValue, visitPathAt, type PathAccess, type PathEnd } from "./nbt-paths.js";
import { mayHoldOldText, UNKNOWN_USE } from "../text/recognize-text.js";
import { argumentsOfCall } from "../storage/macro-arguments.js";
import { ELEMENT_STEP, PLAIN_DATA } from "../storage/uses.js";
import { cursorOf, type Cursor } from "../storage/stores.js";
import { visitData } from "../walk.js";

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

/** Takes a path. Without one, the command means the root. */
function takePath(root: Cursor, access: PathAccess, reader: CommandReader): PathEnd {
  const next = reader.nextWord();
  return next ? visitPathAt(next.start, root, access, reader) : { place: root };
}

/** Takes a holder and a path, as they follow `from`, `string` and `with`. */
function takeSource(reader: CommandReader): Cursor {
  const kind = reader.nextWord()?.text ?? "";
  return takePath(takeHolder(kind, reader), "read", reader).place;
}

/** `… value <data>` */
function visitNewValue(destination: Cursor, whyMissing: string | undefined, reader: CommandReader): void {
  const { draft } = reader;
  const node = reader.nextData();
  if (!node) return;
  const sitesBefore = draft.siteCount;
  visitData(node, destination, draft);
  if (whyMissing && draft.siteCount > sitesBefore) draft.block(whyMissing, node);
}

/** `… string <source> <start> <end>` */
function visitSubstring(keyword: Word, destination: Cursor, reader: CommandReader): void {
  const { draft } = reader;
  const { stores } = draft.context;
  const source = takeSource(reader);
  stores.noteUse(source, PLAIN_DATA);
  stores.noteWrite(destination, "string");
  // A storage may hold other strings at the same path, so there only the range that takes off two quotes counts.
  const takesOffQuotes = draft.source.slice(reader.at).trim() === "1 -1";
  const isStoredText = stores.usesAt(source).some(({ shape }) => shape.text?.quoted);
  const cutsJson = source.shape.text?.quoted || (isStoredText && takesOffQuotes);
  if (!cutsJson || !isGoingUp(draft.context)) return;
  const span = { start: keyword.start, end: reader.at };
  draft.doubt("this cuts the JSON of a text, and from 1.21.5 would cut the text itself", span);
}

/** `… from <source>` */
function visitCopy(keyword: Word, destination: Cursor, whyMissing: string | undefined, reader: CommandReader): void {
  const { draft } = reader;
  draft.context.stores.noteCopy(takeSource(reader), destination);
  const isText = destination.shape.text !== undefined || destination.shape.element !== undefined;
  if (whyMissing && isText) draft.doubt(whyMissing, keyword);
}

/** What follows the path of `data modify`. */
function visitModification({ place, whyMissing }: PathEnd, reader: CommandReader): void {
  const { draft } = reader;
  const operation = reader.nextWord();
  if (!operation) return;
  // Steps over the index.
  if (operation.text === "insert") reader.nextWord();
  const addsElement = operation.text !== "set" && operation.text !== "merge";
  if (operation.text !== "set") enterValue(place, operation, draft);
  const destination = addsElement ? draft.context.stores.step(place, ELEMENT_STEP) : place;
  const keyword = reader.nextWord();
  if (!keyword) return;
  if (keyword.text === "value") visitNewValue(destination, whyMissing, reader);
  else if (keyword.text === "from") visitCopy(keyword, destination, whyMissing, reader);
  else if (keyword.text === "string") visitSubstring(keyword, destination, reader);
  else if (mayHoldOldText(draft.source.slice(keyword.start), draft)) draft.doubt(UNKNOWN_USE, keyword);
}

/**
 * Goes on after two words such as `modify storage`, which are `operation` and `holder`. In `execute`, the operation is
 * `data`, `result` or `success`.
 */
export function visitDataAccess(operation: string, holder: string, reader: CommandReader): void {
  const { draft } = reader;
  const { stores } = draft.context;
  const root = takeHolder(holder, reader);
  if (operation === "merge") {
    const node = reader.nextData();
    if (node) visitData(node, root, draft);
  } else if (operation === "modify") {
    visitModification(takePath(root, "write", reader), reader);
  } else {
    const { place } = takePath(root, operation === "remove" ? "remove" : "read", reader);
    if (operation === "get") stores.noteUse(place, PLAIN_DATA);
    if (operation === "result" || operation === "success") stores.noteWrite(place, "other");
  }
}

/** Takes the words after `data`. */
export function visitDataCommand(reader: CommandReader): void {
  const operation = reader.nextWord()?.text ?? "";
  const holder = reader.nextWord()?.text ?? "";
  visitDataAccess(operation, holder, reader);
}

/** Takes the words after `function`: its id, and then a compound of arguments or `with` and their source. */
export function visitCall(reader: CommandReader): void {
  const { draft } = reader;
  const id = reader.nextWord();
  if (!id) return;
  const parameters = argumentsOfCall(draft.written(id), draft.context.stores);
  if (reader.peek() === "with") {
    reader.nextWord();
    draft.context.stores.noteCopy(takeSource(reader), parameters);
  } else {
    const node = reader.nextData();
    if (node) visitData(node, parameters, draft);
  }
}
