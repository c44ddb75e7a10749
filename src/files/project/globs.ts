import picomatch from "picomatch/posix.js";

/** Folders are often named like `Shop (2)`, so parentheses and bars stand for themselves. */
export const withLiteralParentheses = (glob: string): string =>
  glob.replace(/\\.|[()|]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** A glob that matches only this path. */
export const escapeGlob = (path: string): string => path.replace(/[\\*?[\]{}]|^!/g, "\\$&");

/**
 * Makes a test for paths with `/`. A glob that matches a folder matches all that is in it. The last glob that matches
 * decides, and one that begins with `!` takes a path out again.
 */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const matchers = globs.map((glob) => {
    const pattern = withLiteralParentheses(glob.replace(/^!?(?:\.?\/)?|\/$/g, "")) || "**";
    const matches = picomatch([pattern, `${pattern}/**`], { dot: true, noextglob: true, nonegate: true });
    return { matches, isNegated: glob.startsWith("!") };
  });
  return (path) => matchers.findLast(({ matches }) => matches(path))?.isNegated === false;
}
