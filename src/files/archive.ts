// Compressed data, as zip files and gzipped structures have it, unpacked in memory and within limits.
import { Gunzip, Inflate, ZipPassThrough } from "fflate";
import { InksacError } from "../model/error.js";

export const MOST_UNPACKED_BYTES = 2 ** 28;

/** Counts the bytes that are unpacked from one file. */
export class UnpackLimit {
  private unpacked = 0;

  constructor(private readonly most: number) {}

  /** Throws if this many more bytes would be too many. */
  checkRoomFor(bytes: number): void {
    if (this.unpacked + bytes > this.most)
      throw new InksacError("limit/file", `it unpacks to more than ${this.most / 2 ** 20} MiB`);
  }

  add(bytes: number): void {
    this.unpacked += bytes;
    this.checkRoomFor(0);
  }
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
  }
  return all;
}

/** fflate exports no CRC-32 function, so the bytes are passed through a zip entry, which computes it. */
export function crc32(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => undefined;
  entry.push(bytes, true);
  return entry.crc >>> 0;
}

/** Input is unpacked this much at a time, so that the limit is noticed before much memory is taken. */
const CHUNK_BYTES = 2 ** 14;

/**
 * A deflate block needs at most 64 KiB of input to give output. fflate copies all input past a stream's end again for
 * each chunk, so without this limit its time would be quadratic.
 */
const MOST_BYTES_WITHOUT_OUTPUT = 2 ** 17;

function decompress(stream: Inflate | Gunzip, bytes: Uint8Array, limit: UnpackLimit): Uint8Array {
  const chunks: Uint8Array[] = [];
  let bytesWithoutOutput = 0;
  stream.ondata = (chunk) => {
    limit.add(chunk.length);
    chunks.push(chunk);
    if (chunk.length > 0) bytesWithoutOutput = 0;
  };
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    bytesWithoutOutput += CHUNK_BYTES;
    stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    if (bytesWithoutOutput > MOST_BYTES_WITHOUT_OUTPUT) throw new Error("other bytes follow the compressed data");
  }
  return concatBytes(chunks);
}

/** Turns the errors of decompression into our own, whose messages start with `problem`. */
function withSyntaxErrors(problem: string, unpack: () => Uint8Array): Uint8Array {
  try {
    return unpack();
  } catch (error) {
    if (error instanceof InksacError) throw error;
    throw new InksacError("file/syntax", `${problem}: ${(error as Error).message}`);
  }
}

/** `problem` starts the message of the error for bytes that are no deflate stream. */
export function inflate(bytes: Uint8Array, limit: UnpackLimit, problem: string): Uint8Array {
  return withSyntaxErrors(problem, () => decompress(new Inflate(), bytes, limit));
}

/** A gzip file ends with the checksum and the size of its content, four bytes each. */
const GZIP_TRAILER_BYTES = 8;

/** Some editors pad the file, and the game ignores that, so the trailer need not be the last thing in it. */
function hasTrailerFor(content: Uint8Array, bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksum = crc32(content);
  for (let at = bytes.length - GZIP_TRAILER_BYTES; at >= 0; at--) {
    if (view.getUint32(at, true) === checksum && view.getUint32(at + 4, true) === content.length) return true;
  }
  return false;
}

export function gunzip(bytes: Uint8Array, most: number): Uint8Array {
  return withSyntaxErrors("this is not a valid gzip file", () => {
    if (bytes.length < GZIP_TRAILER_BYTES) throw new Error("it ends too early");
    const content = decompress(new Gunzip(), bytes, new UnpackLimit(most));
    if (!hasTrailerFor(content, bytes)) throw new Error("its content does not match its checksum");
    return content;
  });
}
