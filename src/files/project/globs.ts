import picomatch from "picomatch/posix.js";

/** Folders are often named like `Shop (2)`, so parentheses and bars stand for themselves. */
export const withLiteralParentheses = (glob: string): string =>
  glob.replace(/\\.|[()|]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** A glob that matches only this path. */
export const escapeGlob = (path: string): string => path.replace(/[\\*?[\]{}]|^!/g, "\\$&");

/** macOS may store an accented letter as two characters, so the glob and the path are normalized. */
function matcherOf(glob: string): (path: string) => boolean {
  // `/Shop`, `./Shop` and `Shop/` all mean `Shop`, and `/` means everything.
  const bare = glob.replace(/^\.?\//, "").replace(/\/$/, "");
  const pattern = bare === "" ? "**" : withLiteralParentheses(bare.normalize());
  const matches = picomatch([pattern, `${pattern}/**`], { dot: true, noextglob: true, nonegate: true });
  return (path) => matches(path.normalize());
}

/**
 * Makes a test for paths with `/`. A glob that matches a folder matches all that is in it. The last glob that matches
 * decides, and one that begins with `!` takes a path out again.
 */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const matchers = globs.map((glob) => ({
    isNegated: glob.startsWith("!"),
    matches: matcherOf(glob.replace(/^!/, "")),
  }));
  return (path) => {
    const deciding = matchers.findLast(({ matches }) => matches(path));
    return deciding !== undefined && !deciding.isNegated;
  };
}
