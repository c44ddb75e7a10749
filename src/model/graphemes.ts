// Grapheme clusters, which are what a reader takes for one character: a letter with its accents, or a whole emoji.
// These are the rules of Unicode's UAX #29, except that a few rare sequences which it would part stay together.
// Intl.Segmenter is not used, since it takes quadratic time in Node 20, and Firefox has it only from version 125.

const CONTROL = String.raw`[\p{Cc}\p{Zl}\p{Zp}]`;
/** Accents, variation selectors, skin tones, the tags of a flag, the joiner, and the Thai and Lao vowel AM. */
const MARK = String.raw`[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u200d\u0e33\u0eb3]`;
/** Signs that stand before their letter or number. */
const PREFIX = String.raw`[\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u{110bd}\u{110cd}\u{111c2}\u{111c3}\u{1193f}\u{11941}\u{11a3a}\u{11a84}-\u{11a89}\u{11d46}\u{11f02}]`;
/** The viramas that join two consonants in the scripts of South and Southeast Asia. */
const VIRAMA = String.raw`[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2\u1a60\u1b44\u1bab\ua9c0\uaaf6]`;

const HANGUL_LEAD = String.raw`[\u1100-\u115f\ua960-\ua97c]`;
const HANGUL_VOWEL = String.raw`[\u1160-\u11a7\ud7b0-\ud7c6]`;
const HANGUL_TAIL = String.raw`[\u11a8-\u11ff\ud7cb-\ud7fb]`;
const HANGUL_SYLLABLE = String.raw`[\uac00-\ud7a3]`;

/** A flag is two regional indicators. */
const CODE_POINT_OR_FLAG = String.raw`\p{Regional_Indicator}{2}|[^]`;

/** Each matches what belongs to the cluster before it. */
const CONTINUATIONS = [
  String.raw`(?<=\r)\n`,
  String.raw`(?<!${CONTROL})${MARK}`,
  String.raw`(?<=\u200d)\p{Extended_Pictographic}`,
  String.raw`(?<=${PREFIX})(?!${CONTROL})(?:${CODE_POINT_OR_FLAG})`,
  String.raw`(?=\p{Lo})(?<=${VIRAMA}${MARK}*)[^]`,
  String.raw`(?<=${HANGUL_LEAD})(?:${HANGUL_LEAD}|${HANGUL_VOWEL}|${HANGUL_SYLLABLE})`,
  String.raw`(?<=${HANGUL_VOWEL}|${HANGUL_SYLLABLE})(?:${HANGUL_VOWEL}|${HANGUL_TAIL})`,
  String.raw`(?<=${HANGUL_TAIL})${HANGUL_TAIL}`,
];

const START = new RegExp(CODE_POINT_OR_FLAG, "uy");
const CONTINUATION = new RegExp(CONTINUATIONS.join("|"), "uy");

/** Where the cluster that starts at `start` ends. At the end of the text, that is `start`. */
export function graphemeEnd(text: string, start: number): number {
  START.lastIndex = start;
  if (!START.test(text)) return start;
  let end = START.lastIndex;
  CONTINUATION.lastIndex = end;
  while (CONTINUATION.test(text)) end = CONTINUATION.lastIndex;
  return end;
}

export function* graphemes(text: string): Generator<string, void, undefined> {
  for (let start = 0; start < text.length;) {
    const end = graphemeEnd(text, start);
    yield text.slice(start, end);
    start = end;
  }
}
