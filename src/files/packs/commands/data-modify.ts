// What `data modify` puts at a place: a new value, a copy, or a part of a string.
import type { Word } from "../../../../grammars/command.js";
import { isGoingDown, isGoingUp } from "../crossing.js";
import type { Draft } from "../draft.js";
import { isStyledComponent } from "../storage/components.js";
import { isWholeMacro } from "../storage/macro-arguments.js";
import { MAY_BE_TEXT } from "../storage/plain-components.js";
import { ELEMENT_STEP } from "../storage/steps.js";
import type { Cursor } from "../storage/stores.js";
import { isPasted, PLAIN_DATA } from "../storage/uses.js";
import { mayHoldOldText, UNKNOWN_USE } from "../text/recognize-text.js";
import { visitData } from "../walk.js";
import type { CommandReader } from "./command-reader.js";
import { takeSource } from "./data-places.js";
import { enterValue, isMissingText, type PathEnd } from "./nbt-paths.js";

const NOT_JSON = "before 1.21.5 text here is a string of JSON, and this puts a bare value there";
const PASTED_WITHOUT_QUOTES =
  "a macro pastes this text, and from 1.21.5 it may be a bare string, which is pasted without its quotes";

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

/** Whether the pack goes down from a known release, and a place must then hold a string of JSON. */
function willNeedJson(place: Cursor, { context }: Draft): boolean {
  if (context.source === undefined || !isGoingDown(context)) return false;
  if (!place.path) return place.shape.text?.quoted === true;
  // A scratch path with other uses may well be meant to hold a bare value here.
  const uses = context.stores.usesAt(place);
  return uses.length > 0 && uses.every((use) => use.shape.text?.quoted && !isPasted(use));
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
  const isPlaceOfGame = !source.path && !draft.hasMacro({ start: keyword.end, end: reader.at });
  if (!isPlaceOfGame) return;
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
export function visitModification({ place, whyMissing }: PathEnd, reader: CommandReader): void {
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
