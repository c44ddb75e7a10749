// Facts of the binary form that its reader and its writer share.
import type { NbtTag } from "../../model/nbt.js";

/** By id. Id 0 ends a compound. */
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

export const MAX_STRING_BYTES = 0xffff;

/** Modified UTF-8 encodes each UTF-16 unit alone, and NUL in two bytes. */
const bytesOfUnit = (unit: number): number => (unit > 0 && unit < 0x80 ? 1 : unit < 0x800 ? 2 : 3);

/** Where the longest piece from `start` that fits one NBT string ends. A surrogate pair is never cut. */
export function fittingEnd(text: string, start = 0): number {
  if ((text.length - start) * 3 <= MAX_STRING_BYTES) return text.length;
  let bytes = 0;
  for (let at = start; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    bytes += bytesOfUnit(unit);
    if (bytes > MAX_STRING_BYTES) return (unit & 0xfc00) === 0xdc00 ? at - 1 : at;
  }
  return text.length;
}
