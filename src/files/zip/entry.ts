// Finds the data of a zip file's entry, and unpacks it.
import { InksacError } from "../../model/error.js";
import { crc32, inflate, type UnpackLimit } from "../archive.js";
import { LOCAL_SIGNATURE, type ContentFields, type ZipEntry, type ZipFile } from "./directory.js";
import { hasSignature, read, uint16, uint32, zip64Resolver } from "./fields.js";

export const STORED = 0;
const DEFLATED = 8;
const ENCRYPTED_FLAG = 1;
const HEADER_BYTES = 30;

/** The header that stands before an entry's data. */
export interface LocalHeader extends ContentFields {
  readonly dataStart: number;
  readonly dataEnd: number;
}

/** The start of a message about an entry. */
export const theEntry = ({ name }: ZipEntry): string => `the entry "${name}"`;

export const entryError = (entry: ZipEntry, problem: string): InksacError =>
  new InksacError("file/syntax", `${theEntry(entry)} ${problem}`);

/** The length of the data is the directory's. The header has none if the zip file was written as a stream. */
export function localHeaderOf({ bytes, directoryStart }: ZipFile, entry: ZipEntry): LocalHeader {
  const { start } = entry;
  const hasHeader = start + HEADER_BYTES <= directoryStart && hasSignature(bytes, start, LOCAL_SIGNATURE);
  if (!hasHeader) throw entryError(entry, "is damaged: it has no header");
  const nameEnd = start + HEADER_BYTES + read(bytes, uint16(start + 26));
  const dataStart = nameEnd + read(bytes, uint16(start + 28));
  const dataEnd = dataStart + read(bytes, entry.compressedSize);
  if (dataEnd > directoryStart) throw entryError(entry, "is damaged: it is longer than the zip file has room for");
  const resolve = zip64Resolver(bytes, nameEnd, dataStart);
  const size = resolve(uint32(start + 22));
  const compressedSize = resolve(uint32(start + 18));
  return { flags: uint16(start + 6), checksum: uint32(start + 14), size, compressedSize, dataStart, dataEnd };
}

/** The total size that these entries claim to unpack to. It may be wrong, so it only serves to refuse them early. */
export function declaredSize({ bytes }: ZipFile, entries: readonly ZipEntry[]): number {
  return entries.reduce((sum, { size }) => sum + read(bytes, size), 0);
}

/** The game opens no zip file that has an encrypted entry, or one with another method of compression. */
export function checkSupported(zip: ZipFile, entry: ZipEntry): void {
  const { method } = entry;
  if (read(zip.bytes, entry.flags) & ENCRYPTED_FLAG) throw entryError(entry, "is encrypted");
  if (method !== STORED && method !== DEFLATED)
    throw entryError(entry, `is compressed with method ${method}, and the game reads only deflate`);
}

/** As in the game, the data is read to its end whatever size is declared, and the checksum is not looked at. */
export function unpack(zip: ZipFile, entry: ZipEntry, limit: UnpackLimit): Uint8Array {
  checkSupported(zip, entry);
  const { dataStart, dataEnd } = localHeaderOf(zip, entry);
  const data = zip.bytes.subarray(dataStart, dataEnd);
  if (entry.method === STORED) {
    limit.add(data.length);
    return data;
  }
  const content = inflate(data, limit, `${theEntry(entry)} is damaged`);
  // Many entries may point at the same long data, so reading it counts even where little comes out.
  limit.add(Math.max(0, data.length - content.length));
  return content;
}

export const matchesChecksum = (zip: ZipFile, entry: ZipEntry, content: Uint8Array): boolean =>
  crc32(content) === read(zip.bytes, entry.checksum);
