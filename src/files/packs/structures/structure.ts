// The game upgrades a structure when it loads it, except for the commands in it. We treat those as a function, with one
// command on each line.
import { gzipSync } from "fflate";
import type { DataNode } from "../../../../grammars/data.js";
import { Call } from "../../../core/context.js";
import { InksacError } from "../../../model/error.js";
import { ELEMENT } from "../../../serializers/game/output.js";
import { fittingEnd } from "../../../serializers/nbt/binary.js";
import { decodeNbt } from "../../../serializers/nbt/decode.js";
import { NbtOutput } from "../../../serializers/nbt/output.js";
import { concatBytes, gunzip } from "../../archive.js";
import { applyEdits } from "../../edits.js";
import { groupBy } from "../../group-by.js";
import { MOST_FILE_BYTES } from "../../source-file.js";
import type { StringNode } from "../syntax.js";
import { commandsInStructure, COMMAND_WORDS, whyNotALine, type StructureCommand } from "./structure-commands.js";

export interface Structure {
  readonly commands: string;
  /** The file with other commands, as many as it had. */
  withCommands(commands: string): Uint8Array;
}

export const unpackStructure = (bytes: Uint8Array): Uint8Array => gunzip(bytes, MOST_FILE_BYTES);

/** Most structures are only blocks. A search of their bytes shows that, and is much quicker than decoding them. */
export const bytesMatch = (unpacked: Uint8Array, words: RegExp): boolean =>
  words.test(new TextDecoder("latin1").decode(unpacked));

export function decodeStructure(unpacked: Uint8Array): DataNode {
  return decodeNbt(unpacked, false, new Call({ limits: { input: MOST_FILE_BYTES, expansion: 4 * MOST_FILE_BYTES } }));
}

/** The payload of an NBT string, without the id of its type. */
function encodeString(text: string): Uint8Array {
  if (fittingEnd(text) < text.length)
    throw new InksacError("file/unsafe", "a command would be too long for the structure");
  const out = new NbtOutput(new Call({}), undefined);
  out.string(ELEMENT, text);
  return out.finish().subarray(1);
}

/** The content of a string, once some of its commands have a new text. */
function contentWith(holder: StringNode, commands: readonly StructureCommand[]): string {
  const first = commands[0]!;
  const isWholeString = first.inJson === undefined;
  if (isWholeString) return first.text;
  const edits = commands.map(({ inJson, text }) => ({
    start: inJson!.start,
    end: inJson!.end,
    text: JSON.stringify(text),
  }));
  return applyEdits(holder.value, edits);
}

function packedWith(unpacked: Uint8Array, changed: readonly StructureCommand[]): Uint8Array {
  const byHolder = [...groupBy(changed, ({ holder }) => holder)].sort(([a], [b]) => a.start - b.start);
  const pieces: Uint8Array[] = [];
  let copiedUpTo = 0;
  for (const [holder, commands] of byHolder) {
    pieces.push(unpacked.subarray(copiedUpTo, holder.start), encodeString(contentWith(holder, commands)));
    copiedUpTo = holder.end;
  }
  return gzipSync(concatBytes([...pieces, unpacked.subarray(copiedUpTo)]), { mtime: 0 });
}

export function readStructure(bytes: Uint8Array): Structure {
  const unpacked = unpackStructure(bytes);
  const all = bytesMatch(unpacked, COMMAND_WORDS) ? commandsInStructure(decodeStructure(unpacked)) : [];
  const commands = all.filter((command) => command.text !== "" && !whyNotALine(command));
  return {
    commands: commands.map(({ text }) => text).join("\n"),
    withCommands(text) {
      const lines = text.split("\n");
      if (lines.length !== commands.length)
        throw new InksacError("file/unsafe", "a command of the structure would get a line break");
      const rewritten = commands.map((command, index) => ({ ...command, text: lines[index]! }));
      const changed = rewritten.filter((command, index) => command.text !== commands[index]!.text);
      return packedWith(unpacked, changed);
    },
  };
}
