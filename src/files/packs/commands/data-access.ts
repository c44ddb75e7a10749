// The commands that read and write data: `data`, `function`, and the subcommands of `execute` that do.
import { argumentsOfCall } from "../storage/macro-arguments.js";
import { PLAIN_DATA } from "../storage/uses.js";
import { visitData } from "../walk.js";
import { enterValue } from "./nbt-paths.js";
import type { CommandReader } from "./command-reader.js";
import { visitModification } from "./data-modify.js";
import { takeDestination, takeHolder, takePath, takeSource } from "./data-places.js";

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
    const keyword = reader.nextWord()!;
    const source = takeSource(reader);
    // A macro reads the keys of its arguments.
    enterValue(source, keyword, draft);
    draft.context.stores.noteCopy(source, parameters);
  } else {
    const node = reader.nextData();
    if (node) visitData(node, parameters, draft);
  }
}
