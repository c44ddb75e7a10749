// Encodings other than Unicode's, and which of them some bytes are likely to be in.
import { analyse } from "chardet";
import iconv from "iconv-lite";

/** For each code page with two bytes to a character: its name for chardet, and the pairs that everyday text is made of. */
const DOUBLE_BYTE = [
  {
    name: "gbk",
    detected: "GB18030",
    isCommon: (lead, trail) => trail >= 0xa1 && ((lead >= 0xa1 && lead <= 0xa3) || (lead >= 0xb0 && lead <= 0xd7)),
  },
  {
    name: "shift_jis",
    detected: "Shift_JIS",
    isCommon: (lead) => (lead >= 0x81 && lead <= 0x83) || (lead >= 0x88 && lead <= 0x98),
  },
  {
    name: "euc-kr",
    detected: "EUC-KR",
    isCommon: (lead, trail) => trail >= 0xa1 && (lead === 0xa1 || (lead >= 0xb0 && lead <= 0xc8)),
  },
  { name: "big5", detected: "Big5", isCommon: (lead) => lead >= 0xa1 && lead <= 0xc6 },
] as const satisfies readonly { name: string; detected: string; isCommon: (lead: number, trail: number) => boolean }[];

/** Bytes that are not valid become U+FFFD. */
export const decodeLoosely = (bytes: Uint8Array, encoding: string): string =>
  iconv.decode(bytes, encoding, { stripBOM: false });

/** Undefined if the bytes are not valid in the code page. */
export function decodeCodePage(bytes: Uint8Array, encoding: string): string | undefined {
  const text = decodeLoosely(bytes, encoding);
  return text.includes("\ufffd") ? undefined : text;
}

/** Undefined if the code page lacks one of the characters. */
export function encodeCodePage(text: string, encoding: string): Uint8Array | undefined {
  const bytes = iconv.encode(text, encoding);
  return decodeCodePage(bytes, encoding) === text ? new Uint8Array(bytes) : undefined;
}

export const isCodePage = (name: string): boolean => iconv.encodingExists(name);

/** The share of common pairs. One that stands alone beside an ASCII letter is an accent or a `§` code, and is not one. */
function commonShare(bytes: Uint8Array, isCommon: (lead: number, trail: number) => boolean): number {
  const isHigh = (at: number): boolean => (bytes[at] ?? 0) >= 0x80;
  const isLetter = (at: number): boolean => /[a-z]/i.test(String.fromCharCode(bytes[at] ?? 0));
  let [pairs, common, lastEnd] = [0, 0, -1];
  for (let at = 0; at < bytes.length; at++) {
    if (!isHigh(at)) continue;
    const followsCode = bytes[at - 2] === 0x26;
    const isAlone = lastEnd !== at && !isHigh(at + 2);
    const isWestern =
      (bytes[at] === 0xa7 && !isHigh(at + 1)) ||
      (isAlone && ((isLetter(at - 1) && !followsCode) || (isLetter(at + 1) && isLetter(at + 2))));
    pairs++;
    if (!isWestern && isCommon(bytes[at]!, bytes[at + 1] ?? 0)) common++;
    lastEnd = ++at + 1;
  }
  return common / pairs;
}

const SAMPLE_BYTES = 2 ** 16;

/** The double-byte code pages in which the bytes are ordinary text, the likeliest first. */
export function contenders(bytes: Uint8Array): string[] {
  const fitting = DOUBLE_BYTE.map((page) => ({ ...page, share: commonShare(bytes, page.isCommon) })).filter(
    ({ name, share }) => share > 0.5 && decodeCodePage(bytes, name) !== undefined,
  );
  const guesses = fitting.length > 1 ? analyse(bytes.subarray(0, SAMPLE_BYTES)) : [];
  const score = ({ detected, share }: (typeof fitting)[number]): number =>
    share + (guesses.find(({ name }) => name === detected)?.confidence ?? 0) / 100;
  return fitting.sort((a, b) => score(b) - score(a)).map(({ name }) => name);
}

/** A guess among the single-byte code pages, from the statistics of letters. */
export function likelySingleByte(bytes: Uint8Array): string | undefined {
  const words = bytes
    .subarray(0, SAMPLE_BYTES)
    .filter((byte, at) => byte >= 0x80 || (byte === 0x20 && bytes[at - 1]! >= 0x80));
  const guess = analyse(words).find(({ name }) => /^(?:windows|KOI|ISO-8859)/.test(name));
  return guess && guess.confidence > 10 && !/1252|8859-1$/.test(guess.name) ? guess.name.toLowerCase() : undefined;
}
