// Zipped packs, jars and gzipped structures, unpacked in memory and within limits.
import { Gunzip, unzipSync, Zip, ZipDeflate } from "fflate";
import { InksacError } from "../model/error.js";

export const MOST_UNPACKED_BYTES = 2 ** 28;
const MOST_ENTRIES = 50_000;

/** Turns the errors of the zip library into our own. */
function withSyntaxErrors<Result>(what: string, unpack: () => Result): Result {
  try {
    return unpack();
  } catch (error) {
    if (error instanceof InksacError) throw error;
    throw new InksacError("file/syntax", `this is not a valid ${what}: ${(error as Error).message}`);
  }
}

export function checkUnpackedSize(size: number, most: number): void {
  if (size > most) throw new InksacError("limit/file", `it unpacks to more than ${most / 2 ** 20} MiB`);
}

/** The entries of a zip file in order. None unpacks to more than its size, so limits can be checked before unpacking. */
export function listZip(bytes: Uint8Array): { name: string; size: number }[] {
  const entries: { name: string; size: number }[] = [];
  withSyntaxErrors("zip file", () =>
    unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        entries.push({ name, size: Math.max(originalSize, size) });
        if (entries.length > MOST_ENTRIES)
          throw new InksacError("limit/file", `it has more than ${MOST_ENTRIES} entries`);
        return false;
      },
    }),
  );
  return entries;
}

export const totalSize = (entries: readonly { size: number }[]): number =>
  entries.reduce((sum, { size }) => sum + size, 0);

/** Unpacks some of a zip file's entries. Check their size first. */
export function unzipSome(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
): [name: string, content: Uint8Array][] {
  return Object.entries(withSyntaxErrors("zip file", () => unzipSync(bytes, { filter: ({ name }) => isWanted(name) })));
}

/** The entries of a zip file in order, or undefined if it has no `pack.mcmeta`. */
export function unzipPack(bytes: Uint8Array): [name: string, content: Uint8Array][] | undefined {
  const entries = listZip(bytes);
  const names = entries.map(({ name }) => name);
  if (!names.some((name) => /(?:^|\/)pack\.mcmeta$/.test(name))) return undefined;
  checkUnpackedSize(totalSize(entries), MOST_UNPACKED_BYTES);
  const contents = withSyntaxErrors("zip file", () => unzipSync(bytes));
  if (Object.keys(contents).length !== names.length)
    throw new InksacError("file/syntax", "this zip file has two entries of one name");
  return names.map((name) => [name, contents[name]!]);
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

/** Every entry gets the same date, so that the same input gives the same bytes everywhere. */
export function zip(entries: Iterable<readonly [name: string, content: Uint8Array]>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, content] of entries) {
    const entry = Object.assign(new ZipDeflate(name), { mtime: new Date(2000, 0, 1) });
    archive.add(entry);
    entry.push(content, true);
  }
  archive.end();
  return concatBytes(chunks);
}

/** Input is unpacked this much at a time, so that the limit is noticed before much memory is taken. */
const CHUNK_BYTES = 2 ** 14;

export function gunzip(bytes: Uint8Array, most: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    checkUnpackedSize(size, most);
    chunks.push(chunk);
  });
  withSyntaxErrors("gzip file", () => {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  });
  return concatBytes(chunks);
}
