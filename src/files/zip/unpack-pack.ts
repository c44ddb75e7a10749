// Unpacks the files of a zipped pack, and tells the faults that stop the game from those that it does not notice.
import { resultOrError } from "../../core/catch-error.js";
import { InksacError } from "../../model/error.js";
import { MOST_UNPACKED_BYTES, UnpackLimit } from "../archive.js";
import type { ZipEntry, ZipFile } from "./directory.js";
import { checkSupported, declaredSize, entryError, matchesChecksum, unpack } from "./entry.js";

/** Folders, and the metadata that macOS adds. */
const SKIPPED_ENTRY = /\/$|^__MACOSX\//i;

export const fileEntriesOf = ({ entries }: ZipFile): ZipEntry[] =>
  entries.filter(({ name }) => !SKIPPED_ENTRY.test(name));

const isLoadedByGame = ({ name }: ZipEntry): boolean => /(?:^|\/)(?:data\/|assets\/|pack\.mcmeta$)/.test(name);

export interface UnpackedFile {
  readonly entry: ZipEntry;
  readonly content: Uint8Array;
}

export interface UnpackedPack {
  readonly files: readonly UnpackedFile[];
  /** What is wrong with the zip file although the game loads it. */
  readonly flaws: readonly InksacError[];
}

/** The files of a pack depend on each other, so it throws if one that the game loads cannot be unpacked. */
export function unpackPack(zip: ZipFile): UnpackedPack {
  const limit = new UnpackLimit(MOST_UNPACKED_BYTES);
  limit.checkRoomFor(declaredSize(zip, zip.entries));
  const filesByName = new Map<string, UnpackedFile>();
  const flaws: InksacError[] = [];
  for (const entry of fileEntriesOf(zip)) {
    checkSupported(zip, entry);
    const content = resultOrError(() => unpack(zip, entry, limit));
    if (content instanceof InksacError) {
      if (content.code === "limit/file" || isLoadedByGame(entry)) throw content;
      flaws.push(content);
      continue;
    }
    if (!matchesChecksum(zip, entry, content)) flaws.push(entryError(entry, "does not match its checksum"));
    // Of two entries with one name, the game reads the later.
    if (filesByName.has(entry.name)) flaws.push(entryError(entry, "is there twice"));
    filesByName.set(entry.name, { entry, content });
  }
  return { files: [...filesByName.values()], flaws };
}
