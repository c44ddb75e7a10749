import { sniff } from "../../files/encoding.js";
import type { Input } from "./input.js";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** A line's bytes without its ending. It is undefined for a line that is too long, of which nothing is kept. */
export type Line = Buffer | undefined;

/** Four bytes show any byte-order mark. A shorter line that is whole must not be kept waiting for more. */
function showsEncoding(bytes: Buffer): boolean {
  return bytes.length >= 4 || (bytes.at(-1) === LINE_FEED && !bytes.includes(0));
}

function lineEndingOf(bytes: Buffer, encoding: string | undefined): Buffer {
  // Old Mac files end their lines with a carriage return alone.
  const isOldMac = !bytes.includes(LINE_FEED) && bytes.subarray(0, -2).includes(CARRIAGE_RETURN);
  const ending = isOldMac ? CARRIAGE_RETURN : LINE_FEED;
  if (encoding === "utf-16le") return Buffer.from([ending, 0]);
  if (encoding === "utf-16be") return Buffer.from([0, ending]);
  return Buffer.from([ending]);
}

/** Cuts a stream of bytes into lines, in constant memory. */
export class LineSplitter {
  /** Known once the first line has come. It stays undefined if each line's encoding is to be guessed. */
  encoding: string | undefined;
  private ending: Buffer | undefined;
  /** The bytes after the last line ending. */
  private rest: Buffer = Buffer.alloc(0);
  private isTooLong = false;

  constructor(private readonly input: Pick<Input, "encoding" | "mostBytes">) {}

  /** The lines that a chunk completes. */
  *push(chunk: Buffer): Generator<Line> {
    this.rest = Buffer.concat([this.rest, chunk]);
    if (!this.ending && !showsEncoding(this.rest)) return;
    const ending = (this.ending ??= this.readStart());
    yield* this.wholeLines(ending);
    if (this.rest.length <= this.input.mostBytes) return;
    this.isTooLong = true;
    // Half of a UTF-16 unit must stay, or the units after it would be cut wrongly.
    this.rest = this.rest.subarray(this.rest.length - (this.rest.length % ending.length));
  }

  /** The lines that remain when the input has ended. */
  *end(): Generator<Line> {
    yield* this.wholeLines(this.ending ?? this.readStart());
    if (this.isTooLong) yield undefined;
    else if (this.rest.length > 0) yield this.rest;
  }

  /** Learns the encoding, drops any byte-order mark, and gives the line ending. */
  private readStart(): Buffer {
    const { encoding, markLength } = sniff(this.rest, this.input.encoding);
    const ending = lineEndingOf(this.rest, encoding);
    this.encoding = encoding;
    this.rest = this.rest.subarray(markLength);
    return ending;
  }

  private *wholeLines(ending: Buffer): Generator<Line> {
    const bytes = this.rest;
    // Searching for a number is faster than for a buffer of one byte.
    const needle = ending.length === 1 ? ending[0]! : ending;
    let start = 0;
    for (let end = bytes.indexOf(needle); end >= 0; end = bytes.indexOf(needle, end + 1)) {
      const straddlesUnits = end % ending.length !== 0;
      if (straddlesUnits) continue;
      yield this.isTooLong ? undefined : bytes.subarray(start, end);
      this.isTooLong = false;
      start = end + ending.length;
    }
    this.rest = bytes.subarray(start);
  }
}
