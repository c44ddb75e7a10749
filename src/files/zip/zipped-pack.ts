// A zip file in a run: its entries are worked on as files, and what changes in them is put back.
import { resultOrError } from "../../core/catch-error.js";
import { InksacError } from "../../model/error.js";
import { MOST_UNPACKED_BYTES, UnpackLimit } from "../archive.js";
import type { FileResult, InputFile } from "../options.js";
import { failed, notRead, passedOver, type Outcome } from "../outcome.js";
import { bytesOf } from "../source-file.js";
import { readZip, type ZipEntry, type ZipFile } from "./directory.js";
import { declaredSize, refuseEntry, unpackAndVerify } from "./entry.js";
import { checkReplaceable, replaceEntries } from "./replace.js";

export const isZip = (path: string): boolean => /\.zip$/i.test(path);

/** Folders, and the metadata that macOS adds. */
const SKIPPED_ENTRY = /\/$|^__MACOSX\//i;

const fileEntriesOf = ({ entries }: ZipFile): ZipEntry[] => entries.filter(({ name }) => !SKIPPED_ENTRY.test(name));

const hasFile = (zip: ZipFile, pattern: RegExp): boolean => fileEntriesOf(zip).some(({ name }) => pattern.test(name));

const isPack = (zip: ZipFile): boolean => hasFile(zip, /(?:^|\/)pack\.mcmeta$/);

/** A resource pack has `pack.mcmeta` too, but no `data`. */
const isDataPack = (zip: ZipFile): boolean => isPack(zip) && hasFile(zip, /(?:^|\/)data\//);

const openZip = (file: InputFile): ZipFile | InksacError =>
  resultOrError(() => readZip(bytesOf(file, MOST_UNPACKED_BYTES)));

/** What a run does with the entries of a zip file. */
export interface ZipJob {
  readonly mayChange: boolean;
  resultsOf(entries: readonly InputFile[]): Iterable<FileResult>;
}

/** A large zip file in a server's folder is probably the backup of a world, and not a mistake. */
const isBackup = (file: InputFile, { code }: InksacError): boolean => code === "limit/file" && file.role !== "named";

/** The files of a pack depend on each other, so one that cannot be unpacked stops the work on all. */
function unpackAll(zip: ZipFile, { mayChange }: ZipJob): Map<ZipEntry, Uint8Array> {
  const limit = new UnpackLimit(MOST_UNPACKED_BYTES);
  limit.checkRoomFor(declaredSize(zip, zip.entries));
  const names = new Set<string>();
  const contents = new Map<ZipEntry, Uint8Array>();
  for (const entry of fileEntriesOf(zip)) {
    if (names.has(entry.name)) refuseEntry(entry, "is there twice");
    names.add(entry.name);
    contents.set(entry, unpackAndVerify(zip, entry, limit));
  }
  if (mayChange) checkReplaceable(zip);
  return contents;
}

function refusedPack(file: InputFile, zip: ZipFile, error: InksacError): Outcome {
  if (isBackup(file, error)) return { ...failed(error, file), passedOver: "too large" };
  // Plugins damage the resource packs that they make on purpose, so that only the game can unpack them.
  if (file.role !== "named" && !isDataPack(zip)) return passedOver("a resource pack that cannot be unpacked");
  return { findings: [], changed: 0, error };
}

function* workOnPack(file: InputFile, zip: ZipFile, job: ZipJob): Generator<FileResult, Outcome> {
  const contents = resultOrError(() => unpackAll(zip, job));
  if (contents instanceof InksacError) return refusedPack(file, zip, contents);
  const byPath = new Map(Array.from(contents.keys(), (entry) => [`${file.path}/${entry.name}`, entry]));
  const inside = Array.from(byPath, ([path, entry]): InputFile => {
    const content = contents.get(entry)!;
    return { path, size: content.length, read: () => content };
  });
  const outputs = new Map<ZipEntry, Uint8Array>();
  for (const { output, ...result } of job.resultsOf(inside)) {
    if (output) outputs.set(byPath.get(result.path)!, output);
    yield result;
  }
  return { findings: [], changed: 0, ...(outputs.size > 0 && { output: replaceEntries(zip, outputs) }) };
}

/** A zip file that is no pack may still hold zipped ones, as that of a world does. */
function innerZipsOf(file: InputFile, zip: ZipFile): InputFile[] {
  const limit = new UnpackLimit(MOST_UNPACKED_BYTES);
  return fileEntriesOf(zip)
    .filter(({ name }) => isZip(name))
    .map((entry) => ({ path: `${file.path}/${entry.name}`, read: () => unpackAndVerify(zip, entry, limit) }));
}

/** Yields the results of a zip file's entries, and returns what became of the zip file itself. */
export function* workOnZip(file: InputFile, job: ZipJob): Generator<FileResult, Outcome> {
  const zip = openZip(file);
  if (zip instanceof InksacError)
    return isBackup(file, zip) ? { ...failed(zip, file), passedOver: "too large" } : failed(zip, file);
  if (isPack(zip)) return yield* workOnPack(file, zip, job);
  yield* job.resultsOf(innerZipsOf(file, zip));
  return passedOver("a zip file without pack.mcmeta");
}

const mayHoldDataPack = (zip: ZipFile): boolean => isDataPack(zip) || zip.entries.some(({ name }) => isZip(name));

/** A zip file inside another is only listed, to tell whether it is worth a warning. */
export function outcomeOfInnerZip(file: InputFile): Outcome {
  const reason = "a zip file inside another";
  const bytes = resultOrError(() => bytesOf(file, MOST_UNPACKED_BYTES));
  if (bytes instanceof InksacError) return notRead(reason, `this zip file was not looked at: ${bytes.reason}`);
  const zip = resultOrError(() => readZip(bytes));
  const isWorthAWarning = zip instanceof InksacError ? zip.code === "limit/file" : mayHoldDataPack(zip);
  if (!isWorthAWarning) return passedOver(reason);
  return notRead(reason, "a zip file inside another is not looked at; take it out to work on its data pack");
}
