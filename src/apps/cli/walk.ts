// Lists the files under a folder, and the paths that a glob matches.
import { readdirSync } from "node:fs";
import { isAbsolute, join, normalize, sep } from "node:path";
import { globSync } from "tinyglobby";
import { withLiteralParentheses } from "../../files/project/globs.js";
import { UsageError } from "./report.js";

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

export const isGlob = (path: string): boolean => /[*?[{]/.test(path);

/** For the shells that leave a glob as it is, such as those of Windows. It matches folders too. */
export function expandGlob(glob: string): string[] {
  const pattern = withLiteralParentheses(glob.replaceAll(sep, "/"));
  const paths = globSync(pattern, {
    absolute: isAbsolute(glob),
    onlyFiles: false,
    expandDirectories: false,
    followSymbolicLinks: false,
    extglob: false,
    ignore: ["**/node_modules/**"],
  });
  if (paths.length === 0) throw new UsageError(`nothing matches ${glob}`);
  return paths.map(normalize).sort();
}
