import { graphemeEnd } from "./graphemes.js";

/** Gives the first match that starts at or after an offset. */
type Finder = (from: number) => RegExpExecArray | null;

function stringFinder(text: string, search: string): Finder {
  return (from) => {
    const index = search === "" ? -1 : text.indexOf(search, from);
    return index < 0 ? null : Object.assign([search] as [string], { index, input: text });
  };
}

function patternFinder(text: string, pattern: RegExp): Finder {
  // A copy, so that the flags `g` and `y` make no difference, and the caller's `lastIndex` is left alone.
  const copy = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
  return (from) => {
    copy.lastIndex = from;
    return copy.exec(text);
  };
}

/** Each match in a text, except those that are empty and those that start or end inside a grapheme cluster. */
export function* wholeMatches(text: string, search: string | RegExp): Generator<RegExpExecArray, void, undefined> {
  const find = typeof search === "string" ? stringFinder(text, search) : patternFinder(text, search);
  // Always a boundary between clusters. It only moves forward, so the text is split into clusters once.
  let position = 0;
  function advanceTo(offset: number): void {
    while (position < offset) position = graphemeEnd(text, position);
  }

  while (position < text.length) {
    const match = find(position);
    if (!match) return;
    advanceTo(match.index);
    // A match that starts inside a cluster may overlap a whole one, so the search goes on from the cluster's end.
    if (position > match.index) continue;
    const end = match.index + match[0].length;
    if (end === match.index) {
      position = graphemeEnd(text, position);
      continue;
    }
    advanceTo(end);
    if (position === end) yield match;
  }
}
