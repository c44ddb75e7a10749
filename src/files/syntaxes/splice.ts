// Changes a value's text in the file, while changing as little of its spelling as can be.
import { diffChars } from "diff";
import type { Span } from "../../model/source.js";
import type { Edit } from "../edits.js";
import { isBlank, locator, type Value } from "./value.js";

/** Past this many changed characters, finding them costs more than keeping the old escapes is worth. */
const MOST_CHANGES = 1000;

/** A span of a value's text, and what it becomes. */
type Replacement = Span & { readonly text: string };

/**
 * Each word that changes. Markup seldom has a space, so the words of the two texts nearly always pair up, and the
 * folded lines between them stay. If they do not, the whole text is one word.
 */
function changedWords(before: string, after: string): Replacement[] {
  const oldWords = before.split(" ");
  const newWords = after.split(" ");
  const pairUp = oldWords.length === newWords.length && oldWords.every((word, at) => !word === !newWords[at]);
  if (!pairUp) return [{ start: 0, end: before.length, text: after }];
  const changed: Replacement[] = [];
  let start = 0;
  oldWords.forEach((word, at) => {
    if (word !== newWords[at]) changed.push({ start, end: start + word.length, text: newWords[at]! });
    start += word.length + 1;
  });
  return changed;
}

/** The characters that change in a replacement. */
function changedCharacters(replacement: Replacement, before: string): Replacement[] {
  const changes = diffChars(before, replacement.text, { maxEditLength: MOST_CHANGES });
  if (!changes) return [replacement];
  const changed: Replacement[] = [];
  let at = replacement.start;
  for (const { added, removed, value: piece } of changes) {
    if (added) changed.push({ start: at, end: at, text: piece });
    if (removed) changed.push({ start: at, end: at + piece.length, text: "" });
    if (!added) at += piece.length;
  }
  return changed;
}

/** The places in the file that change, each with its new text, which is not yet encoded. */
function replacementsInFile(value: Value, text: string, source: string): Replacement[] {
  const { spelling } = value;
  const raw = source.slice(value.start, value.end);
  // A value that is spelled as we would spell it can be written anew, and its unchanged text keeps its bytes.
  if (raw === spelling.encode(value.text)) return [{ start: value.start, end: value.end, text }];
  const locate = locator(value, source);

  function placed({ start, end, text }: Replacement): Replacement {
    // White space may be folded in the file, so inserted text goes beside the neighbour that is not white space.
    const followsText = start === end && start > 0 && !isBlank(value.text[start - 1]);
    if (followsText) {
      const point = locate({ start: start - 1, end }).end;
      return { start: point, end: point, text };
    }
    const span = locate({ start, end });
    return { start: span.start, end: start === end ? span.start : span.end, text };
  }

  return changedWords(value.text, text).flatMap((word) => {
    const before = value.text.slice(word.start, word.end);
    const inFile = placed(word);
    const isSpelledAsOurs =
      !before.includes("\n") && source.slice(inFile.start, inFile.end) === spelling.encode(before);
    return isSpelledAsOurs ? inFile : changedCharacters(word, before).map(placed);
  });
}

/** The edits that make a value `text` in its own spelling. Undefined if that spelling cannot hold it. */
export function splice(value: Value, text: string, source: string): Edit[] | undefined {
  if (value.holds?.(text) === false) return undefined;
  const edits: Edit[] = [];
  for (const { start, end, text: piece } of replacementsInFile(value, text, source)) {
    const encoded = value.spelling.encode(piece);
    if (encoded === undefined) return undefined;
    edits.push({ start, end, text: encoded });
  }
  return edits;
}
