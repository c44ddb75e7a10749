// The words of a command that name a place in data, such as `storage a:b some.path`.
import type { Word } from "../../../../grammars/command.js";
import { ANY_KEY } from "../storage/steps.js";
import { cursorOf, type Cursor } from "../storage/stores.js";
import { visitArgument } from "./command-arguments.js";
import type { CommandReader } from "./command-reader.js";
import { visitPathAt, type PathAccess, type PathEnd } from "./nbt-paths.js";

/** The words between the path of `data modify` and its new value. A macro is a run of underscores here. */
const OPERATION = /\s(?:set|merge|append|prepend|insert\s+\S+|_+)\s+(?:value|from|string)\s/;

const HOLDERS = new Set(["block", "entity", "storage"]);

/** Takes a block's position, an entity's selector or a storage's id, and gives the root of its data. */
export function takeHolder(kind: string, reader: CommandReader): Cursor {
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
export function takePath(root: Cursor, access: PathAccess, reader: CommandReader): PathEnd {
  const next = reader.nextWord();
  return next ? visitPathAt(next.start, root, access, reader) : { place: root };
}

/** Takes the holder and the path of `data modify`. One macro may stand for several of these words. */
export function takeDestination(holder: string, reader: CommandReader): PathEnd {
  const { draft } = reader;
  const distance = draft.isMacro ? draft.readable.slice(reader.at).search(OPERATION) : -1;
  if (distance < 0) return takePath(takeHolder(holder, reader), "write", reader);
  const operationAt = reader.at + distance;
  const root = HOLDERS.has(holder) ? takeHolder(holder, reader) : cursorOf("data");
  // The path is the last word before the operation, unless a macro has brought it with the holder.
  let path: Word | undefined;
  while (reader.at < operationAt) path = reader.nextWord();
  return path ? visitPathAt(path.start, root, "write", reader) : { place: draft.context.stores.step(root, ANY_KEY) };
}

/** Takes a holder and a path, as they follow `from`, `string` and `with`. */
export function takeSource(reader: CommandReader): Cursor {
  const kind = reader.nextWord()?.text ?? "";
  return takePath(takeHolder(kind, reader), "read", reader).place;
}
