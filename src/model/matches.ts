import { graphemeEnd } from "./graphemes.js";

function* stringMatches(text: string, search: string): Generator<RegExpExecArray, void, undefined> {
  if (search === "") return;
  for (let index = text.indexOf(search); index >= 0; index = text.indexOf(search, index + search.length)) {
    yield Object.assign([search] as [string], { index, input: text });
  }
}

/** A copy that finds every match from the start, whatever the flags and the `lastIndex` of `pattern` are. */
const globalCopy = (pattern: RegExp): RegExp => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);

/** Each match in a text, but for those that are empty, and those that start or end inside a grapheme cluster. */
export function* wholeMatches(text: string, search: string | RegExp): Generator<RegExpExecArray, void, undefined> {
  let boundary = 0;
  /** Its offsets must not go down from call to call, so that the text is passed over once. */
  function isBoundary(offset: number): boolean {
    while (boundary < offset) boundary = graphemeEnd(text, boundary);
    return boundary === offset;
  }
  const matches = typeof search === "string" ? stringMatches(text, search) : text.matchAll(globalCopy(search));
  for (const match of matches) {
    const { length } = match[0];
    if (length > 0 && isBoundary(match.index) && isBoundary(match.index + length)) yield match;
  }
}
