// The game upgrades a structure when it loads it, except for the commands in its command blocks. We treat those as a
// function, with one command on each line.
import { gzipSync } from "fflate";
import type { DataNode } from "../../../grammars/data.js";
import { Call } from "../../core/context.js";
import { InksacError } from "../../model/error.js";
import { ELEMENT } from "../../serializers/game/output.js";
import { fittingEnd } from "../../serializers/nbt/binary.js";
import { decodeNbt } from "../../serializers/nbt/decode.js";
import { NbtOutput } from "../../serializers/nbt/output.js";
import { MOST_FILE_BYTES } from "../source-file.js";
import { gunzip, concatBytes } from "../archive.js";
import type { StringNode } from "./syntax.js";

export interface Structure {
  readonly commands: string;
  /** The file with other commands, as many as it had. */
  withCommands(commands: string): Uint8Array;
}

/** A command with a line break, or with a backslash at its end, cannot be one line of a function. */
const FITS_ONE_LINE = /^[^\r\n]*[^\r\n\\]$/;

function* commandNodes(node: DataNode): Generator<StringNode> {
  if (node.type === "list") for (const item of node.value) yield* commandNodes(item);
  if (node.type !== "compound") return;
  for (const [key, value] of node.value) {
    if (key === "Command" && value.type === "string" && FITS_ONE_LINE.test(value.value)) yield value;
    else yield* commandNodes(value);
  }
}

/** The payload of an NBT string, without the id of its type. */
function encoded(command: string): Uint8Array {
  if (fittingEnd(command) < command.length)
    throw new InksacError("file/unsafe", "a command would be too long for the structure");
  const out = new NbtOutput(new Call({}), undefined);
  out.string(ELEMENT, command);
  return out.finish().subarray(1);
}

export function readStructure(bytes: Uint8Array): Structure {
  const plain = gunzip(bytes, MOST_FILE_BYTES);
  // Most structures have no command block, and so need not be decoded.
  const hasCommands = new TextDecoder("latin1").decode(plain).includes("\x07Command");
  const call = new Call({ limits: { input: MOST_FILE_BYTES, expansion: 4 * MOST_FILE_BYTES } });
  const nodes = hasCommands ? [...commandNodes(decodeNbt(plain, false, call))] : [];
  return {
    commands: nodes.map(({ value }) => value).join("\n"),
    withCommands(commands) {
      const lines = commands.split("\n");
      const pieces = nodes.flatMap(({ start }, index) => [
        plain.subarray(nodes[index - 1]?.end, start),
        encoded(lines[index]!),
      ]);
      return gzipSync(concatBytes([...pieces, plain.subarray(nodes.at(-1)!.end)]), { mtime: 0 });
    },
  };
}
