// Reads the central directory of a zip file as the game does, which uses Java's ZipFile. The records are those of
// PKWARE's APPNOTE.TXT, section 4.3.
//
// The container is our own, because no library that is synchronous and runs in a browser can replace one entry and
// keep the rest. fflate cannot copy an entry, and PizZip writes each header anew, without its flags and extra fields.
import { InksacError } from "../../model/error.js";
import { decodeLoosely } from "../code-pages.js";
import {
  hasSignature,
  invalidZip,
  read,
  uint16,
  uint32,
  uint64,
  ZIP64_MARK,
  zip64Resolver,
  type Field,
} from "./fields.js";

const MOST_ENTRIES = 50_000;

export const LOCAL_SIGNATURE = 0x04034b50;
const ENTRY_SIGNATURE = 0x02014b50;
const END_SIGNATURE = 0x06054b50;
const ZIP64_END_SIGNATURE = 0x06064b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;

const ENTRY_BYTES = 46;
const END_BYTES = 22;
const ZIP64_LOCATOR_BYTES = 20;
const MOST_COMMENT_BYTES = 0xffff;

/** What both the directory and an entry's own header say of its content. */
export interface ContentFields {
  readonly flags: Field;
  readonly checksum: Field;
  readonly size: Field;
  readonly compressedSize: Field;
}

export interface ZipEntry extends ContentFields {
  readonly name: string;
  readonly method: number;
  readonly offset: Field;
  /** Where its own header is in the file. */
  readonly start: number;
}

export interface ZipFile {
  readonly bytes: Uint8Array;
  /** In the order of the directory. */
  readonly entries: readonly ZipEntry[];
  readonly directoryStart: number;
  /** The offsets in the end records. They change when an entry's length does. */
  readonly endOffsets: readonly Field[];
}

/** The record that follows the directory and says where it is. */
interface EndRecord {
  readonly at: number;
  readonly directoryLength: number;
  readonly directoryOffset: number;
  readonly offsets: readonly Field[];
}

function endRecordAt(bytes: Uint8Array, at: number): EndRecord {
  const offset = uint32(at + 16);
  return { at, directoryLength: read(bytes, uint32(at + 12)), directoryOffset: read(bytes, offset), offsets: [offset] };
}

/** A comment may hold the signature too, and other bytes may follow the true record. */
function isEndRecord(bytes: Uint8Array, at: number): boolean {
  if (!hasSignature(bytes, at, END_SIGNATURE)) return false;
  const commentLength = read(bytes, uint16(at + 20));
  if (at + END_BYTES + commentLength === bytes.length) return true;
  const { directoryLength, directoryOffset } = endRecordAt(bytes, at);
  const directoryStart = at - directoryLength;
  return (
    hasSignature(bytes, directoryStart, ENTRY_SIGNATURE) &&
    hasSignature(bytes, directoryStart - directoryOffset, LOCAL_SIGNATURE)
  );
}

/** The zip64 record that takes the place of an end record, if there is one. */
function zip64EndRecord(bytes: Uint8Array, end: EndRecord): EndRecord | undefined {
  const locator = end.at - ZIP64_LOCATOR_BYTES;
  if (!hasSignature(bytes, locator, ZIP64_LOCATOR_SIGNATURE)) return undefined;
  const recordOffset = uint64(locator + 8);
  const at = read(bytes, recordOffset);
  if (!hasSignature(bytes, at, ZIP64_END_SIGNATURE)) return undefined;
  const offset = uint64(at + 48);
  return {
    at,
    directoryLength: read(bytes, uint64(at + 40)),
    directoryOffset: read(bytes, offset),
    offsets: [recordOffset, offset, ...(end.directoryOffset === ZIP64_MARK ? [] : end.offsets)],
  };
}

function findEndRecord(bytes: Uint8Array): EndRecord {
  const last = bytes.length - END_BYTES;
  for (let at = last; at >= Math.max(0, last - MOST_COMMENT_BYTES); at--) {
    if (!isEndRecord(bytes, at)) continue;
    const end = endRecordAt(bytes, at);
    return zip64EndRecord(bytes, end) ?? end;
  }
  return invalidZip("it has no list of entries at its end");
}

const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The game reads UTF-8 whatever the flags say. Other bytes are read as Latin-1, which keeps different names apart. */
function decodeName(name: Uint8Array): string {
  try {
    return UTF8.decode(name);
  } catch {
    return decodeLoosely(name, "latin1");
  }
}

/** `base` is the place in the file from which offsets count. */
function readEntry(bytes: Uint8Array, at: number, base: number): { entry: ZipEntry; end: number } {
  if (!hasSignature(bytes, at, ENTRY_SIGNATURE)) invalidZip("its list of entries is damaged");
  const nameEnd = at + ENTRY_BYTES + read(bytes, uint16(at + 28));
  const extraEnd = nameEnd + read(bytes, uint16(at + 30));
  const resolve = zip64Resolver(bytes, nameEnd, extraEnd);
  const size = resolve(uint32(at + 24));
  const compressedSize = resolve(uint32(at + 20));
  const offset = resolve(uint32(at + 42));
  const entry = {
    name: decodeName(bytes.subarray(at + ENTRY_BYTES, nameEnd)),
    flags: uint16(at + 8),
    method: read(bytes, uint16(at + 10)),
    checksum: uint32(at + 16),
    size,
    compressedSize,
    offset,
    start: base + read(bytes, offset),
  };
  const commentLength = read(bytes, uint16(at + 32));
  return { entry, end: extraEnd + commentLength };
}

/** Unpacks nothing. As in the game, the directory's length says how many entries there are, and their count is ignored. */
export function readZip(bytes: Uint8Array): ZipFile {
  const endRecord = findEndRecord(bytes);
  const directoryStart = endRecord.at - endRecord.directoryLength;
  // Bytes may have been put before the first entry, as in a zip file that unpacks itself.
  const base = directoryStart - endRecord.directoryOffset;
  if (base < 0) invalidZip("its list of entries is not where it says");

  const entries: ZipEntry[] = [];
  let at = directoryStart;
  while (at < endRecord.at) {
    if (entries.length === MOST_ENTRIES)
      throw new InksacError("limit/file", `it has more than ${MOST_ENTRIES} entries`);
    const { entry, end } = readEntry(bytes, at, base);
    entries.push(entry);
    at = end;
  }
  if (at > endRecord.at) invalidZip("its list of entries is damaged");
  return { bytes, entries, directoryStart, endOffsets: endRecord.offsets };
}
