import { createReadStream } from "node:fs";
import type { AnyFormat } from "../../core/format.js";
import { AMBIGUOUS_ENCODING, decodeFile } from "../../files/encoding.js";
import { InksacError } from "../../model/error.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import { Converter } from "./converter.js";
import { isWidth } from "./fit.js";
import type { ConvertFlags } from "./flags.js";
import { convertLines } from "./lines.js";
import { isUsageError, printError, render, UsageError } from "./report.js";

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** UTF-16, and NBT as spaced hex, take up to this many bytes for each one of the message. */
const BYTES_PER_BYTE = 3;

async function readAll(chunks: Chunks, most: number): Promise<Buffer> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > most)
      throw new InksacError(
        "limit/input",
        "the input is larger than limits.input; is it one message a line (--lines)?",
      );
    all.push(chunk);
  }
  return Buffer.concat(all);
}

/** A component in binary NBT starts with the id of a string, a list or a compound, and soon has a zero byte. */
function isBinary(bytes: Buffer, format: AnyFormat | undefined): boolean {
  const startsLikeNbt = bytes[0] === 8 || ((bytes[0] === 9 || bytes[0] === 10) && bytes.subarray(0, 6).includes(0));
  if (!format?.binary) return !format && startsLikeNbt;
  const hexDigits = bytes.toString("latin1").replace(/^\xff\xfe|^\xfe\xff|^\xef\xbb\xbf|[\s\0]/g, "");
  return startsLikeNbt || !/^[\da-f]+$/i.test(hexDigits);
}

async function readMessage(
  chunks: Chunks,
  { encoding }: ConvertFlags,
  format: AnyFormat | undefined,
  source: string,
  most: number,
): Promise<string | Uint8Array> {
  const bytes = await readAll(chunks, most);
  if (isBinary(bytes, format)) return bytes;
  const { text, ambiguous } = decodeFile(bytes, encoding);
  if (ambiguous)
    process.stderr.write(
      render(
        { severity: "warning", code: "file/ambiguous-encoding", message: AMBIGUOUS_ENCODING },
        source,
        process.stderr,
      ),
    );
  return text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
}

/** In `--wrap message.txt` the word after the flag is no width, but the file. */
function withoutStrayFile(file: string | undefined, flags: ConvertFlags): [string | undefined, ConvertFlags] {
  const flag = (["wrap", "center"] as const).find((name) => typeof flags[name] === "string" && !isWidth(flags[name]));
  if (!flag) return [file, flags];
  if (file !== undefined || flags.text !== undefined)
    throw new UsageError(`--${flag} takes a number of pixels, or chat, server-list, book, sign or hanging-sign`);
  return withoutStrayFile(flags[flag] as string, { ...flags, [flag]: true });
}

export async function runConvert(operand: string | undefined, given: ConvertFlags): Promise<void> {
  const [file, flags] = withoutStrayFile(operand, given);
  if (file !== undefined && flags.text !== undefined) throw new UsageError("give --text or a file, not both");
  const converter = new Converter(flags);
  const isFile = file !== undefined && file !== "-";
  const source = isFile ? file : flags.text === undefined ? "<stdin>" : "<text>";
  const chunks = (): Chunks =>
    flags.text === undefined ? (isFile ? createReadStream(file) : process.stdin) : [Buffer.from(flags.text)];
  const most = BYTES_PER_BYTE * (flags.limit?.input ?? DEFAULT_LIMITS.input) + 8;
  try {
    if (flags.lines) return await convertLines(chunks(), converter, { source, most, encoding: flags.encoding });
    const { output, reports } = converter.convert(
      flags.text ?? (await readMessage(chunks(), flags, converter.source, source, most)),
    );
    for (const report of reports) process.stderr.write(render(report, source, process.stderr));
    if (output === undefined) process.exitCode = 1;
    else if (typeof output === "string") process.stdout.write(`${output}\n`);
    else process.stdout.write(process.stdout.isTTY ? `${Buffer.from(output).toString("hex")}\n` : output);
  } catch (error) {
    if (isUsageError(error)) throw error;
    printError(error, source);
    process.exitCode = 1;
  }
}
