// Plugins read JSON with Gson, which takes more than JSON with comments has: a comment that starts with `#`, and in a
// string a line break, a tab or `\'`.

/** A string or a comment. One that is not closed reaches to the end, so that no text is searched twice. */
const STRING_OR_COMMENT = /"[^"\\]*(?:\\[^][^"\\]*)*"?|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#)[^\r\n]*/g;

const ESCAPE_OR_CONTROL = /\\[^]|[\0-\x1f]/g;
const ONLY_IN_GSON = /^(?:\\['\n]|[\0-\x1f])$/;

const blank = (text: string): string => " ".repeat(text.length);

function asStandardToken(token: string): string {
  if (token.startsWith("#")) return blank(token);
  if (!token.startsWith('"')) return token;
  return token.replace(ESCAPE_OR_CONTROL, (found) => (ONLY_IN_GSON.test(found) ? blank(found) : found));
}

/** JSON with the file's structure and offsets. The text of a string must be taken from the file. */
export const asStandardJson = (source: string): string => source.replace(STRING_OR_COMMENT, asStandardToken);

/** Where the string starts that runs over a line break and up to `offset`. Its closing quote was probably forgotten. */
export function unclosedStringBefore(source: string, offset: number): number | undefined {
  for (const { 0: token, index } of source.matchAll(STRING_OR_COMMENT)) {
    if (index > offset) break;
    const reachesOffset = index + token.length >= offset;
    if (reachesOffset && token.startsWith('"') && token.includes("\n")) return index;
  }
  return undefined;
}
