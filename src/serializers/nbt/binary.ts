// What the reader and the writers of binary NBT share.
import type { NbtTag } from "../../model/nbt.js";

/** The index of a type is its id. Id 0 ends a compound. */
export const TAG_TYPES = [
  undefined,
  "byte",
  "short",
  "int",
  "long",
  "float",
  "double",
  "byteArray",
  "string",
  "list",
  "compound",
  "intArray",
  "longArray",
] as const satisfies readonly (NbtTag["type"] | undefined)[];

export type StoredType = NonNullable<(typeof TAG_TYPES)[number]>;

export const ELEMENT_TYPES = { byteArray: "byte", intArray: "int", longArray: "long" } as const;

export const MAX_STRING_BYTES = 0xffff;
export const STRING_CUT_OFF = "a string is cut off: NBT has room for 65,535 bytes";

/** Modified UTF-8 encodes each UTF-16 unit alone, and NUL in two bytes. */
function bytesOfUnit(unit: number): number {
  if (unit > 0 && unit < 0x80) return 1;
  return unit < 0x800 ? 2 : 3;
}

const isLowSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;

/** Where the longest piece from `start` that fits one NBT string ends. A surrogate pair is never cut. */
export function fittingEnd(text: string, start = 0): number {
  if ((text.length - start) * 3 <= MAX_STRING_BYTES) return text.length;
  let bytes = 0;
  for (let at = start; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    bytes += bytesOfUnit(unit);
    if (bytes > MAX_STRING_BYTES) return isLowSurrogate(unit) ? at - 1 : at;
  }
  return text.length;
}
