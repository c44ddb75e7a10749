// Encodings other than Unicode's, and which of them some bytes are likely to be in.
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { memoized } from "../core/memoized.js";

/** For each code page with two bytes to a character: its name for chardet, and the pairs that everyday text is made of. */
const DOUBLE_BYTE = [
  {
    name: "gbk",
    chardetName: "GB18030",
    isCommon: (lead, trail) => trail >= 0xa1 && ((lead >= 0xa1 && lead <= 0xa3) || (lead >= 0xb0 && lead <= 0xd7)),
  },
  {
    name: "shift_jis",
    chardetName: "Shift_JIS",
    isCommon: (lead) => (lead >= 0x81 && lead <= 0x83) || (lead >= 0x88 && lead <= 0x98),
  },
  {
    name: "euc-kr",
    chardetName: "EUC-KR",
    isCommon: (lead, trail) => trail >= 0xa1 && (lead === 0xa1 || (lead >= 0xb0 && lead <= 0xc8)),
  },
  { name: "big5", chardetName: "Big5", isCommon: (lead) => lead >= 0xa1 && lead <= 0xc6 },
] as const satisfies readonly {
  name: string;
  chardetName: string;
  isCommon: (lead: number, trail: number) => boolean;
}[];

/** Bytes that are not valid become U+FFFD. */
export const decodeLoosely = (bytes: Uint8Array, encoding: string): string =>
  iconv.decode(bytes, encoding, { stripBOM: false });

const MULTI_BYTE = /^(?:big5|euc-|gb|iso-2022|shift_jis)/;
const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);

/**
 * The character of each byte of a single-byte code page. The platform has those that iconv-lite lacks, such as the
 * bytes that Windows leaves unused. It is not asked first, since some releases of Node decode Windows-1252 as Latin-1.
 */
const charactersOf = memoized((encoding: string): string => {
  const platform = new TextDecoder(encoding).decode(ALL_BYTES);
  if (!iconv.encodingExists(encoding)) return platform;
  return decodeLoosely(ALL_BYTES, encoding).replace(/\ufffd/g, (_, byte: number) => platform[byte]!);
});

const bytesByCharacter = memoized(
  (encoding: string) => new Map(Array.from(charactersOf(encoding), (character, byte) => [character, byte])),
);

function decodeSingleBytes(bytes: Uint8Array, encoding: string): string {
  const characters = charactersOf(encoding);
  const units = new Uint16Array(bytes).map((byte) => characters.charCodeAt(byte));
  return new TextDecoder("utf-16le").decode(units);
}

/** A character that the code page lacks becomes a zero byte. */
function encodeSingleBytes(text: string, encoding: string): Uint8Array {
  const bytes = bytesByCharacter(encoding);
  return new Uint8Array(text.length).map((_, at) => bytes.get(text[at]!) ?? 0);
}

/** Undefined if the bytes are not valid in the code page. */
export function decodeCodePage(bytes: Uint8Array, encoding: string): string | undefined {
  const text = MULTI_BYTE.test(encoding) ? decodeLoosely(bytes, encoding) : decodeSingleBytes(bytes, encoding);
  return text.includes("\ufffd") ? undefined : text;
}

/** Undefined if the code page lacks one of the characters. */
export function encodeCodePage(text: string, encoding: string): Uint8Array | undefined {
  const bytes = MULTI_BYTE.test(encoding) ? iconv.encode(text, encoding) : encodeSingleBytes(text, encoding);
  return decodeCodePage(bytes, encoding) === text ? new Uint8Array(bytes) : undefined;
}

/** `name` is one that `TextDecoder` gives. */
export const isCodePage = (name: string): boolean => !MULTI_BYTE.test(name) || iconv.encodingExists(name);

const SECTION_SIGN = 0xa7;
const AMPERSAND = 0x26;

const isHigh = (byte = 0): boolean => byte >= 0x80;
const isLetter = (byte = 0): boolean => /[a-z]/i.test(String.fromCharCode(byte));

/** Whether a byte above ASCII is a `§` code, or an accent inside a Latin word, and so starts no pair. */
function looksWestern(bytes: Uint8Array, at: number, followsPair: boolean): boolean {
  if (bytes[at] === SECTION_SIGN && !isHigh(bytes[at + 1])) return true;
  if (followsPair || isHigh(bytes[at + 2])) return false;
  // The letter of a code, such as `&c`, is not part of a word.
  const followsLetter = isLetter(bytes[at - 1]) && bytes[at - 2] !== AMPERSAND;
  return followsLetter || (isLetter(bytes[at + 1]) && isLetter(bytes[at + 2]));
}

/** The share of the pairs of bytes that are common characters of a code page. */
function commonShare(bytes: Uint8Array, isCommon: (lead: number, trail: number) => boolean): number {
  let pairs = 0;
  let common = 0;
  let lastPairEnd = -1;
  for (let at = 0; at < bytes.length; at++) {
    if (at < lastPairEnd || !isHigh(bytes[at])) continue;
    pairs++;
    if (!looksWestern(bytes, at, at === lastPairEnd) && isCommon(bytes[at]!, bytes[at + 1] ?? 0)) common++;
    lastPairEnd = at + 2;
  }
  return common / pairs;
}

const SAMPLE_BYTES = 2 ** 16;

/** The double-byte code pages in which the bytes are ordinary text, the likeliest first. */
export function likelyDoubleByte(bytes: Uint8Array): string[] {
  const fitting = DOUBLE_BYTE.map((page) => ({ ...page, share: commonShare(bytes, page.isCommon) })).filter(
    ({ name, share }) => share > 0.5 && decodeCodePage(bytes, name) !== undefined,
  );
  const guesses = fitting.length > 1 ? analyse(bytes.subarray(0, SAMPLE_BYTES)) : [];
  const score = ({ chardetName, share }: (typeof fitting)[number]): number =>
    share + (guesses.find(({ name }) => name === chardetName)?.confidence ?? 0) / 100;
  return fitting.sort((a, b) => score(b) - score(a)).map(({ name }) => name);
}

/** A guess among the single-byte code pages, from the statistics of letters. */
export function likelySingleByte(bytes: Uint8Array): string | undefined {
  const words = bytes
    .subarray(0, SAMPLE_BYTES)
    .filter((byte, at) => isHigh(byte) || (byte === 0x20 && isHigh(bytes[at - 1])));
  const guess = analyse(words).find(({ name }) => /^(?:windows|KOI|ISO-8859)/.test(name));
  if (!guess || guess.confidence <= 10) return undefined;
  const isWestern = /1252|8859-1$/.test(guess.name);
  return isWestern ? undefined : guess.name.toLowerCase();
}
