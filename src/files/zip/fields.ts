// The numbers in the records of a zip file. Each is known by its place, so that it can be changed where it stands.
import { InksacError } from "../../model/error.js";

/** An unsigned number with its lowest byte first. */
export interface Field {
  readonly at: number;
  readonly width: number;
}

export const uint16 = (at: number): Field => ({ at, width: 2 });
export const uint32 = (at: number): Field => ({ at, width: 4 });
export const uint64 = (at: number): Field => ({ at, width: 8 });

export function invalidZip(reason: string): never {
  throw new InksacError("file/syntax", `this is not a valid zip file: ${reason}`);
}

export function read(bytes: Uint8Array, { at, width }: Field): number {
  if (at + width > bytes.length) invalidZip("it ends too early");
  let value = 0;
  for (let index = width - 1; index >= 0; index--) value = value * 256 + bytes[at + index]!;
  return value;
}

export function write(bytes: Uint8Array, { at, width }: Field, value: number): void {
  for (let index = 0; index < width; index++) bytes[at + index] = Math.floor(value / 256 ** index) % 256;
}

export function hasSignature(bytes: Uint8Array, at: number, signature: number): boolean {
  return at >= 0 && at + 4 <= bytes.length && read(bytes, uint32(at)) === signature;
}

/** A number of 32 bits that has this value stands for one of 64 bits elsewhere. */
export const ZIP64_MARK = 0xffffffff;

const ZIP64_EXTRA_ID = 1;

/** The numbers in the zip64 block of the extra data from `start` to `end`. Each block has an id and a length. */
function zip64Fields(bytes: Uint8Array, start: number, end: number): Field[] {
  let block = start;
  while (block + 4 <= end) {
    const blockEnd = Math.min(end, block + 4 + read(bytes, uint16(block + 2)));
    if (read(bytes, uint16(block)) === ZIP64_EXTRA_ID)
      return [block + 4, block + 12, block + 20].map(uint64).filter(({ at, width }) => at + width <= blockEnd);
    block = blockEnd;
  }
  return [];
}

/**
 * Makes a function that gives the place where a header really keeps a number. It must be called in the order of the
 * zip64 block: size, compressed size, offset.
 */
export function zip64Resolver(bytes: Uint8Array, extraStart: number, extraEnd: number): (field: Field) => Field {
  const wideFields = zip64Fields(bytes, extraStart, extraEnd);
  return (field) => (read(bytes, field) === ZIP64_MARK ? (wideFields.shift() ?? field) : field);
}
