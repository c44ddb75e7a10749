// Lists the files in a folder, or under it.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

export const isPassedOver = (name: string): boolean => name.startsWith(".") || name === "node_modules";

/** Links count, since servers often link their jars from a shared folder. A folder that may not be listed has none. */
export function filesIn(folder: string, isWanted: (name: string) => unknown): string[] {
  try {
    const paths = readdirSync(folder)
      .filter(isWanted)
      .map((name) => join(folder, name));
    return paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  } catch {
    return [];
  }
}

export function* filesUnder(folder: string, onSkip: (path: string, reason: string) => void): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return onSkip(folder, `the folder ${folder}, which cannot be read`);
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (isPassedOver(entry.name)) onSkip(path, "hidden, or node_modules");
    else if (entry.isDirectory()) yield* filesUnder(path, onSkip);
    else if (entry.isFile()) yield path;
    else onSkip(path, "a link");
  }
}
