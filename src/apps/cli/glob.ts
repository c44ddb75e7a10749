// Lists the paths that a glob matches.
import { isAbsolute, normalize, sep } from "node:path";
import { globSync } from "tinyglobby";
import { withLiteralParentheses } from "../../files/project/globs.js";
import { UsageError } from "./report.js";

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
