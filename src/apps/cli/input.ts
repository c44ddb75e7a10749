// Where `convert` gets its input, and how it reads one whole message.
import { createReadStream } from "node:fs";
import type { AnyFormat } from "../../core/format.js";
import { AMBIGUOUS_ENCODING, decodeFile } from "../../files/encoding.js";
import { InksacError } from "../../model/error.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import type { ConvertFlags } from "./flags.js";
import { printReport, type Report } from "./report.js";

/** `--text`, a file or standard input. */
export interface Input {
  /** What reports call it. */
  readonly name: string;
  readonly open: () => AsyncIterable<Buffer> | Iterable<Buffer>;
  /** The most bytes that one message may have. */
  readonly mostBytes: number;
  readonly encoding: string | undefined;
}

/** UTF-16, and NBT as spaced hex, take up to this many bytes for each one of the message. */
const BYTES_PER_BYTE = 3;
/** Room for a byte-order mark and a line ending. */
const EXTRA_BYTES = 8;

export const ENCODING_WARNING: Report = {
  severity: "warning",
  code: "file/ambiguous-encoding",
  message: AMBIGUOUS_ENCODING,
};

export function inputOf(file: string | undefined, { text, limit, encoding }: ConvertFlags): Input {
  const common = { encoding, mostBytes: BYTES_PER_BYTE * (limit?.input ?? DEFAULT_LIMITS.input) + EXTRA_BYTES };
  if (text !== undefined) return { ...common, name: "<text>", open: () => [Buffer.from(text)] };
  if (file === undefined || file === "-") return { ...common, name: "<stdin>", open: () => process.stdin };
  return { ...common, name: file, open: () => createReadStream(file) };
}

async function readAll({ open, mostBytes }: Input): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of open()) {
    size += chunk.length;
    if (size > mostBytes)
      throw new InksacError(
        "limit/input",
        "the input is larger than limits.input; is it one message a line (--lines)?",
      );
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const NBT_STRING = 8;
const NBT_LIST = 9;
const NBT_COMPOUND = 10;

function startsLikeNbt(bytes: Buffer): boolean {
  if (bytes[0] === NBT_STRING) return true;
  // These two ids are also a tab and a line feed, but in NBT a zero byte soon follows.
  return (bytes[0] === NBT_LIST || bytes[0] === NBT_COMPOUND) && bytes.subarray(0, 6).includes(0);
}

/** In any encoding, with or without a byte-order mark. */
function isHexText(bytes: Buffer): boolean {
  const digits = bytes.toString("latin1").replace(/^\xff\xfe|^\xfe\xff|^\xef\xbb\xbf|[\s\0]/g, "");
  return /^[\da-f]+$/i.test(digits);
}

function isBinary(bytes: Buffer, format: AnyFormat | undefined): boolean {
  if (!format) return startsLikeNbt(bytes);
  return format.binary === true && (startsLikeNbt(bytes) || !isHexText(bytes));
}

/** `format` is undefined if it is to be guessed. */
export async function readMessage(input: Input, format: AnyFormat | undefined): Promise<string | Uint8Array> {
  const bytes = await readAll(input);
  if (isBinary(bytes, format)) return bytes;
  const { text, ambiguous } = decodeFile(bytes, input.encoding);
  if (ambiguous) printReport(ENCODING_WARNING, input.name);
  return text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
}
