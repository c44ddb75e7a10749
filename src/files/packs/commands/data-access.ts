// The part of a command that names data, such as `storage a:b some.path`, and what the command does with that data.
import type { Word } from "../../../../grammars/command.js";
import { visitArgument } from "./command-arguments.js";
import type { CommandReader } from "./command-reader.js";
import type { Draft } from "../draft.js";
import { isGoingDown, isGoingUp } from "../crossing.js";
import { enterValue, isMissingText, visitPathAt, type PathAccess, type PathEnd } from "./nbt-paths.js";
import { mayHoldOldText, UNKNOWN_USE } from "../text/recognize-text.js";
import { argumentsOfCall, isWholeMacro } from "../storage/macro-arguments.js";
import { isStyledComponent } from "../storage/components.js";
import { MAY_BE_TEXT } from "../storage/plain-components.js";
import { ANY_KEY, ELEMENT_STEP } from "../storage/steps.js";
import { isPasted, PLAIN_DATA } from "../storage/uses.js";
import { cursorOf, type Cursor } from "../storage/stores.js";
import { visitData } from "../walk.js";

/** The words between the path of `data modify` and its new value. A macro is a run of underscores here. */
const OPERATION = /\s(?:set|merge|append|prepend|insert\s+\S+|_+)\s+(?:value|from|string)\s/;

const HOLDERS = new Set(["block", "entity", "storage"]);

const NOT_JSON = "before 1.21.5 text here is a string of JSON, and this puts a bare value there";
const PASTED_WITHOUT_QUOTES =
  "a macro pastes this text, and from 1.21.5 it may be a bare string, which is pasted without its quotes";

/** Takes a block's position, an entity's selector or a storage's id, and gives the root of its data. */
function takeHolder(kind: string, reader: CommandReader): Cursor {
  const { draft } = reader;
  if (kind === "block") {
    for (let axis = 0; axis < 3 && /^[~^\d._-]/.test(reader.peek()); axis++) reader.nextWord();
    return cursorOf("data");
  }
  // A macro may stand for the holder's kind and its name together.
  if (!HOLDERS.has(kind) && reader.peek().startsWith("{")) return cursorOf("entity");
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

/** Takes the holder and the path of `data modify`. One macro may stand for several of these words. */
function takeDestination(holder: string, reader: CommandReader): PathEnd {
  const { draft } = reader;
  const distance = draft.isMacro ? draft.readable.slice(reader.at).search(OPERATION) : -1;
  if (distance < 0) return takePath(takeHolder(holder, reader), "write", reader);
  const operationAt = reader.at + distance;
  const root = HOLDERS.has(holder) ? takeHolder(holder, reader) : cursorOf("data");
  let path: Word | undefined;
  while (reader.at < operationAt) path = reader.nextWord();
  return path ? visitPathAt(path.start, root, "write", reader) : { place: draft.context.stores.step(root, ANY_KEY) };
}

/** Takes a holder and a path, as they follow `from`, `string` and `with`. */
function takeSource(reader: CommandReader): Cursor {
  const kind = reader.nextWord()?.text ?? "";
  return takePath(takeHolder(kind, reader), "read", reader).place;
}

/** `… value <data>` */
function visitNewValue(destination: PathEnd, reader: CommandReader): void {
  const { draft } = reader;
  const { place, whyMissing } = destination;
  const node = reader.nextData();
  if (!node) return;
  const sitesBefore = draft.siteCount;
  visitData(node, place, draft);
  const hasText = draft.siteCount > sitesBefore;
  if (whyMissing && (hasText || isMissingText(destination))) return draft.block(whyMissing, node);
  const isPlaceUnknown = !place.path && draft.hasMacro({ start: 0, end: node.start });
  if (isPlaceUnknown && !hasText && isGoingDown(draft.context) && isStyledComponent(node))
    draft.doubt(MAY_BE_TEXT, node);
}

/** Whether the pack goes down from a known release, and the game then takes only a string of JSON at a place. */
function willNeedJson({ shape, path }: Cursor, { context }: Draft): boolean {
  return !path && shape.text?.quoted === true && context.source !== undefined && isGoingDown(context);
}

/** Whether `set string` with a range such as `1 -1` takes a part of a text's JSON. */
function cutsJson(source: Cursor, range: string, { context: { stores } }: Draft): boolean {
  if (source.shape.text?.quoted) return true;
  const isText =
    stores.usesAt(source).some(({ shape }) => shape.text?.quoted) || stores.kindsAt(source).has("gameText");
  // A storage may hold other strings at the same path, so there only a range that takes off both ends counts.
  return isText && /^[1-9]\d* -\d+$/.test(range);
}

/** `… string <source> <start> <end>` */
function visitSubstring(keyword: Word, destination: Cursor, reader: CommandReader): void {
  const { draft } = reader;
  const { stores } = draft.context;
  const source = takeSource(reader);
  stores.noteUse(source, PLAIN_DATA);
  stores.noteWrite(destination, "string");
  const span = { start: keyword.start, end: reader.at };
  if (willNeedJson(destination, draft)) draft.doubt(NOT_JSON, span);
  if (isGoingUp(draft.context) && cutsJson(source, draft.source.slice(reader.at).trim(), draft)) {
    draft.doubt("this cuts the JSON of a text, and from 1.21.5 would cut the text itself", span);
  }
}

/** `… from <source>` */
function visitCopy(keyword: Word, destination: PathEnd, reader: CommandReader): void {
  const { draft } = reader;
  const { stores } = draft.context;
  const { place, whyMissing } = destination;
  const source = takeSource(reader);
  stores.noteCopy(source, place);
  if (isMissingText(destination)) return draft.doubt(whyMissing!, keyword);
  if (source.path || draft.hasMacro({ start: keyword.end, end: reader.at })) return;
  if (!source.shape.text && willNeedJson(place, draft)) draft.doubt(NOT_JSON, keyword);
  const isJsonOfGame = source.shape.text?.quoted === true && isGoingUp(draft.context);
  if (isJsonOfGame && stores.usesAt(place).some(isPasted)) draft.doubt(PASTED_WITHOUT_QUOTES, keyword);
}

/** Where an operation such as `append` puts its value. */
function placeOfNewValue(place: Cursor, operation: Word, draft: Draft): Cursor {
  if (operation.text === "set" || isWholeMacro(operation, draft)) return place;
  enterValue(place, operation, draft);
  return operation.text === "merge" ? { ...place, isMerged: true } : draft.context.stores.step(place, ELEMENT_STEP);
}

/** What follows the path of `data modify`. */
function visitModification({ place, whyMissing }: PathEnd, reader: CommandReader): void {
  const { draft } = reader;
  const operation = reader.nextWord();
  if (!operation) return;
  // Steps over the index.
  if (operation.text === "insert") reader.nextWord();
  const destination = { place: placeOfNewValue(place, operation, draft), whyMissing };
  const keyword = reader.nextWord();
  if (!keyword) return;
  if (keyword.text === "value") visitNewValue(destination, reader);
  else if (keyword.text === "from") visitCopy(keyword, destination, reader);
  else if (keyword.text === "string") visitSubstring(keyword, destination.place, reader);
  else if (mayHoldOldText(draft.source.slice(keyword.start), draft)) draft.doubt(UNKNOWN_USE, keyword);
}

/**
 * Goes on after two words such as `modify storage`, which are `operation` and `holder`. In `execute`, the operation is
 * `data`, `result` or `success`.
 */
export function visitDataAccess(operation: string, holder: string, reader: CommandReader): void {
  const { draft } = reader;
  const { stores } = draft.context;
  if (operation === "modify") return visitModification(takeDestination(holder, reader), reader);
  const root = takeHolder(holder, reader);
  if (operation === "merge") {
    const node = reader.nextData();
    if (node) visitData(node, { ...root, isMerged: true }, draft);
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
