// Lists the files under a folder.
import { readdirSync } from "node:fs";
import { join } from "node:path";

export function* filesUnder(folder: string, onSkip: (path: string, reason: string) => void): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return onSkip(folder, `the folder ${folder}, which cannot be read`);
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") onSkip(path, "hidden, or node_modules");
    else if (entry.isDirectory()) yield* filesUnder(path, onSkip);
    else if (entry.isFile()) yield path;
    else onSkip(path, "a link");
  }
}
