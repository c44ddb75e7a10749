// The files that were dropped or picked, as the command line would find them.
import type { Picked } from "./messages.js";

async function filesIn(entry: FileSystemEntry): Promise<Picked[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Picked[] = [];
  // A folder gives its entries a hundred at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found;
    for (const files of await Promise.all(entries.map(filesIn))) for (const file of files) found.push(file);
  }
}

export const fromList = (files: FileList): Picked[] =>
  Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }));

export async function fromDrop({ items, files }: DataTransfer): Promise<Picked[]> {
  const entries = Array.from(items).flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length > 0 ? (await Promise.all(entries.map(filesIn))).flat() : fromList(files);
}

export const isHidden = ({ path }: Picked): boolean => /\/(?:\.|node_modules\/)/.test(path);

export const isPack = ({ path }: Picked): boolean => /\.(?:mcmeta|mcfunction|zip)$/i.test(path);
