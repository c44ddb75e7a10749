// A zip file in a run: its entries are worked on as files, and what changes in them is put back.
import { resultOrError } from "../../core/catch-error.js";
import { InksacError } from "../../model/error.js";
import { MOST_UNPACKED_BYTES, UnpackLimit } from "../archive.js";
import type { FileResult, Finding, InputFile } from "../options.js";
import { failed, notRead, notReadWarning, passedOver, type Outcome } from "../outcome.js";
import { bytesOf } from "../source-file.js";
import { readZip, type ZipEntry, type ZipFile } from "./directory.js";
import { unpack } from "./entry.js";
import { replaceEntries, whyNotReplaceable } from "./replace.js";
import { fileEntriesOf, unpackPack } from "./unpack-pack.js";

export const isZip = (path: string): boolean => /\.zip$/i.test(path);

const hasFile = (zip: ZipFile, pattern: RegExp): boolean => fileEntriesOf(zip).some(({ name }) => pattern.test(name));

const isPack = (zip: ZipFile): boolean => hasFile(zip, /(?:^|\/)pack\.mcmeta$/);

/** A resource pack has `pack.mcmeta` too, but no `data`. */
const isDataPack = (zip: ZipFile): boolean => isPack(zip) && hasFile(zip, /(?:^|\/)data\//);

/** What a run does with the files in a zip file. */
type WorkOnFiles = (files: readonly InputFile[]) => Iterable<FileResult>;

const refused = (error: InksacError): Outcome => ({ findings: [], changed: 0, error });

const tooLarge = (error: InksacError): Outcome => ({ ...refused(error), passedOver: "too large" });

/** A large zip file in a server's folder is probably the backup of a world, and not a mistake. */
const isBackup = (file: InputFile, { code }: InksacError): boolean => code === "limit/file" && file.role !== "named";

/** Plugins damage the resource packs that they make on purpose, so that only the game can unpack them. */
const mayBeDamagedOnPurpose = (file: InputFile, zip: ZipFile): boolean => file.role !== "named" && !isDataPack(zip);

const DAMAGED_RESOURCE_PACK = "a resource pack that cannot be unpacked";

function outcomeOfUnreadablePack(file: InputFile, zip: ZipFile, error: InksacError): Outcome {
  if (isBackup(file, error)) return tooLarge(error);
  return mayBeDamagedOnPurpose(file, zip) ? passedOver(DAMAGED_RESOURCE_PACK) : refused(error);
}

/** One warning stands for all, since a tool that writes a wrong checksum does so for every entry. */
function warningsOfFlaws([first, ...others]: readonly InksacError[]): Finding[] {
  if (!first) return [];
  const more = others.length > 0 ? ` (and ${others.length} more)` : "";
  const message = `${first.reason}${more}; the game loads the pack all the same`;
  return [{ ...notReadWarning(message), code: first.code }];
}

function* workOnPack(file: InputFile, zip: ZipFile, work: WorkOnFiles): Generator<FileResult, Outcome> {
  const pack = resultOrError(() => unpackPack(zip));
  if (pack instanceof InksacError) return outcomeOfUnreadablePack(file, zip, pack);
  if (pack.flaws.length > 0 && mayBeDamagedOnPurpose(file, zip)) return passedOver(DAMAGED_RESOURCE_PACK);

  const byPath = new Map(pack.files.map((unpacked) => [`${file.path}/${unpacked.entry.name}`, unpacked]));
  const inputs = Array.from(byPath, ([path, { content }]) => ({ path, size: content.length, read: () => content }));
  let results = work(inputs);

  // A change would hide a flaw behind a new checksum. The results are held back, so that none tells of a refused change.
  const obstacle = pack.flaws[0] ?? whyNotReplaceable(zip);
  if (obstacle) {
    const heldBack = [...results];
    if (heldBack.some(({ output }) => output))
      return refused(new InksacError(obstacle.code, `${obstacle.reason}; repack the zip file to have it changed`));
    results = heldBack;
  }

  const outputs = new Map<ZipEntry, Uint8Array>();
  for (const { output, ...result } of results) {
    if (output) outputs.set(byPath.get(result.path)!.entry, output);
    yield result;
  }
  if (outputs.size > 0) return { findings: [], changed: 0, output: replaceEntries(zip, outputs) };
  return { findings: warningsOfFlaws(pack.flaws), changed: 0 };
}

/** A zip file that is no pack may still hold zipped ones, as that of a world does. */
function innerZipsOf(file: InputFile, zip: ZipFile): InputFile[] {
  const limit = new UnpackLimit(MOST_UNPACKED_BYTES);
  return fileEntriesOf(zip)
    .filter(({ name }) => isZip(name))
    .map((entry) => ({ path: `${file.path}/${entry.name}`, read: () => unpack(zip, entry, limit) }));
}

/** Yields the results of a zip file's entries, and returns what became of the zip file itself. */
export function* workOnZip(file: InputFile, work: WorkOnFiles): Generator<FileResult, Outcome> {
  const zip = resultOrError(() => readZip(bytesOf(file, MOST_UNPACKED_BYTES)));
  if (zip instanceof InksacError) return isBackup(file, zip) ? tooLarge(zip) : failed(zip, file);
  if (isPack(zip)) return yield* workOnPack(file, zip, work);
  yield* work(innerZipsOf(file, zip));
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
