// Keeps each character of a string as its author spelled it, raw or as an escape, when the string is written again.
import { characterNamed } from "../../../../grammars/character-names.js";
import { QUOTED } from "../../../../grammars/data.js";
import { ESCAPE, unescape } from "../../../../grammars/snbt.js";
import { InksacError } from "../../../model/error.js";
import { UNKNOWN_CHARACTER, type Syntax } from "../syntax.js";

/** One character of a string. */
interface Piece {
  readonly character: string;
  readonly written: string;
}

const SURROGATE_PAIR = /\\u[Dd][89ABab][\dA-Fa-f]{2}\\u[Dd][C-Fc-f][\dA-Fa-f]{2}/;
const PIECE = new RegExp(`${SURROGATE_PAIR.source}|${ESCAPE.source}|[^]`, "gu");
const EVERY_ESCAPE = new RegExp(ESCAPE, "g");
const EVERY_STRING = new RegExp(QUOTED, "g");

/** An escape that the author chose, where the character itself would have done. */
const CHOSEN_ESCAPE = /^\\[uUxNs]/;
const JSON_ESCAPE = /^\\[ubfnrt/]/;

const isUnknownName = (escape: string): boolean =>
  escape.startsWith("\\N") && characterNamed(escape.slice(3, -1)) === undefined;

/** Whether data has a `\N{…}` with a name that our short table lacks. */
export const hasUnknownName = (data: string): boolean =>
  data.includes("\\N") && (data.match(EVERY_ESCAPE) ?? []).some(isUnknownName);

export function characterOf(escape: string): string {
  if (escape.startsWith("\\N")) return characterNamed(escape.slice(3, -1)) ?? UNKNOWN_CHARACTER;
  return unescape(escape) ?? escape.slice(1);
}

function piecesOf(quoted: string): Piece[] {
  const pieces = quoted.slice(1, -1).match(PIECE) ?? [];
  return pieces.map((written) => ({ character: written.replace(EVERY_ESCAPE, characterOf), written }));
}

const valueOf = (quoted: string): string => quoted.slice(1, -1).replace(EVERY_ESCAPE, characterOf);

const unicodeEscapes = (character: string): string =>
  character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);

/** A character with no more escaping than it needs. */
export function plainSpelling(character: string, quote: string): string {
  if (character === quote || character === "\\") return `\\${character}`;
  return character < " " ? JSON.stringify(character).slice(1, -1) : character;
}

function spellingOf({ character, written }: Piece, quote: string, syntax: Syntax): string {
  if (syntax === "snbt") {
    return CHOSEN_ESCAPE.test(written) || written === "\t" ? written : plainSpelling(character, quote);
  }
  if (isUnknownName(written)) {
    throw new InksacError("file/unsafe", `JSON has no ${written}, and its character is not known; use \\u`);
  }
  if (JSON_ESCAPE.test(written)) return written;
  return CHOSEN_ESCAPE.test(written) ? unicodeEscapes(character) : plainSpelling(character, quote);
}

/** A quoted string of JSON or SNBT, as one of JSON or of the SNBT of 1.21.5. */
export function convertString(quoted: string, syntax: Syntax, quote = '"'): string {
  const isPlain = !/[\\"'\0-\x1f]/.test(quoted.slice(1, -1));
  if (isPlain) return quote + quoted.slice(1, -1) + quote;
  const body = piecesOf(quoted).map((piece) => spellingOf(piece, quote, syntax));
  return quote + body.join("") + quote;
}

/** Gives a function that hands out the items of each key in their order, and then undefined. */
function queuesOf<T>(items: readonly T[], keyOf: (item: T) => string): (key: string) => T | undefined {
  const stacks = new Map<string, T[]>();
  for (const item of items.toReversed()) {
    const key = keyOf(item);
    if (!stacks.has(key)) stacks.set(key, []);
    stacks.get(key)!.push(item);
  }
  return (key) => stacks.get(key)?.pop();
}

/** New content for a string, with the quotes and the escapes that `written` has. */
export function requoted(content: string, written: string): string {
  const quote = written.startsWith("'") ? "'" : '"';
  const nextPiece = queuesOf(piecesOf(written), ({ character }) => character);
  const body = Array.from(content, (character) => {
    // A raw quotation mark or backslash never stands in a string, so any piece that is found is valid here.
    return nextPiece(character)?.written ?? plainSpelling(character, quote);
  });
  return quote + body.join("") + quote;
}

/** Data that was written anew, in which each string that `source` has too is spelled as it is there. */
export function withSpellingOf(source: string, data: string, syntax: Syntax): string {
  const nextString = queuesOf(source.match(EVERY_STRING) ?? [], valueOf);
  return data.replace(EVERY_STRING, (quoted) => {
    const original = nextString(valueOf(quoted));
    return original === undefined ? quoted : convertString(original, syntax, quoted.charAt(0));
  });
}

/**
 * Data that stood in the string `outer`, with the escapes of that string. Only characters past ASCII get theirs, since
 * only they are sure to stand in a string of the data.
 */
export function withEscapesOf(outer: string, data: string, syntax: Syntax): string {
  if (!outer.includes("\\")) return data;
  const nextPiece = queuesOf(piecesOf(outer), ({ character }) => character);
  return data.replace(/[^\0-\x7e]/gu, (character) => {
    const piece = nextPiece(character);
    return piece ? spellingOf(piece, '"', syntax) : character;
  });
}

/** How many escapes of characters data has, at any depth of quoting. */
export const countEscapes = (data: string): number => data.match(/\\[uUxNs]/g)?.length ?? 0;
