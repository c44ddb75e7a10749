import type { Call } from "../../../core/context.js";
import type { Style } from "../../../model/style.js";
import type { Fragment } from "../fragment.js";

/** The markup that shows a value, or why its tag is invalid. */
export type Formatted = { readonly markup: string } | string;

/** What a formatter needs of the reader. */
export interface FragmentReader {
  readonly call: Call;
  /** The style in force at the tag. */
  readonly style: Style;
  /** Reads markup that stands in place of the tag. Undefined if strict mode refuses it. */
  fragment(markup: string): Fragment | undefined;
}

/** A part of one of Java's patterns. */
export interface PatternPiece {
  readonly text: string;
  /** It is one of the pattern's own signs, and is not in apostrophes. */
  readonly isSign: boolean;
}

/** Cuts a pattern at each of `signs`. Apostrophes quote, and two make one. */
export function* patternPieces(pattern: string, signs: string): Generator<PatternPiece> {
  let isQuoted = false;
  for (const [text] of pattern.matchAll(new RegExp(`''|[^'${signs}]+|[^]`, "g"))) {
    if (text === "'") isQuoted = !isQuoted;
    else if (text === "''") yield { text: "'", isSign: false };
    else yield { text, isSign: !isQuoted && signs.includes(text[0]!) };
  }
}
