// Gives some entries of a zip file a new content. Only their data and the numbers that depend on it change.
import { deflateSync } from "fflate";
import { resultOrError } from "../../core/catch-error.js";
import { InksacError } from "../../model/error.js";
import { concatBytes, crc32 } from "../archive.js";
import type { ZipEntry, ZipFile } from "./directory.js";
import { localHeaderOf, STORED, theEntry, type LocalHeader } from "./entry.js";
import { read, write, type Field } from "./fields.js";

/** Says that the checksum and the sizes follow the data, in a data descriptor. */
const DESCRIPTOR_FLAG = 8;

interface PlacedEntry {
  readonly entry: ZipEntry;
  readonly header: LocalHeader;
  /** Where the next entry starts, or else the directory. */
  readonly nextStart: number;
}

function inFileOrder(zip: ZipFile): PlacedEntry[] {
  const sorted = zip.entries.toSorted((a, b) => a.start - b.start);
  return sorted.map((entry, index) => ({
    entry,
    header: localHeaderOf(zip, entry),
    nextStart: sorted[index + 1]?.start ?? zip.directoryStart,
  }));
}

/** Why no entry of a zip file can be replaced, if none can. */
export function whyNotReplaceable(zip: ZipFile): InksacError | undefined {
  const placedEntries = resultOrError(() => inFileOrder(zip));
  if (placedEntries instanceof InksacError) return placedEntries;
  // Some optimizers store equal files once. One of those cannot be replaced without the others.
  const overlap = placedEntries.find(({ header, nextStart }) => header.dataEnd > nextStart);
  return overlap && new InksacError("file/unsafe", `${theEntry(overlap.entry)} shares its bytes with another`);
}

/** Makes both headers of an entry describe a new content, which `data` is the stored form of. */
function updateHeaders(bytes: Uint8Array, { entry, header }: PlacedEntry, content: Uint8Array, data: Uint8Array): void {
  const checksum = crc32(content);
  for (const fields of [entry, header]) {
    write(bytes, fields.flags, read(bytes, fields.flags) & ~DESCRIPTOR_FLAG);
    write(bytes, fields.checksum, checksum);
    write(bytes, fields.size, content.length);
    write(bytes, fields.compressedSize, data.length);
  }
}

/** Ask `whyNotReplaceable` first. A replaced entry loses its data descriptor, since its header now has those numbers. */
export function replaceEntries(zip: ZipFile, contents: ReadonlyMap<ZipEntry, Uint8Array>): Uint8Array {
  // The pieces are views of this copy, so they also show what is written to it later.
  const bytes = new Uint8Array(zip.bytes);
  const pieces: Uint8Array[] = [];
  let copiedUpTo = 0;
  let growth = 0;
  const shiftOffset = (offset: Field): void => write(bytes, offset, read(bytes, offset) + growth);

  for (const placed of inFileOrder(zip)) {
    const { entry, header, nextStart } = placed;
    shiftOffset(entry.offset);
    const content = contents.get(entry);
    if (!content) continue;
    const hasDescriptor = (read(bytes, header.flags) & DESCRIPTOR_FLAG) !== 0;
    const data = entry.method === STORED ? content : deflateSync(content);
    updateHeaders(bytes, placed, content, data);
    pieces.push(bytes.subarray(copiedUpTo, header.dataStart), data);
    copiedUpTo = hasDescriptor ? nextStart : header.dataEnd;
    growth += data.length - (copiedUpTo - header.dataStart);
  }
  for (const offset of zip.endOffsets) shiftOffset(offset);
  return concatBytes([...pieces, bytes.subarray(copiedUpTo)]);
}
