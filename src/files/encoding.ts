// The one place where bytes become text, and text becomes the same bytes again.
import { invalidOption } from "../core/context.js";
import type { ErrorCode } from "../core/diagnostic-codes.js";
import { InksacError, show } from "../model/error.js";
import {
  likelyDoubleByte,
  decodeCodePage,
  decodeLoosely,
  encodeCodePage,
  isCodePage,
  likelySingleByte,
} from "./code-pages.js";

/** A file's text, and how it was saved. */
export interface DecodedFile {
  /** Without the byte-order mark. */
  readonly text: string;
  /** `utf-8`, `utf-16le`, `utf-16be`, `windows-1252`, or the code page that was asked for. */
  readonly encoding: string;
  readonly byteOrderMark: boolean;
  /** The file is not UTF-8, and another code page would give other letters. */
  readonly ambiguous: boolean;
}

const MARKS = { "utf-8": [0xef, 0xbb, 0xbf], "utf-16le": [0xff, 0xfe], "utf-16be": [0xfe, 0xff] } as const;
const startsWith = (bytes: Uint8Array, prefix: readonly number[]): boolean =>
  prefix.every((byte, i) => bytes[i] === byte);

function fail(code: ErrorCode, reason: string): never {
  throw new InksacError(code, reason);
}

const ALIASES: Record<string, string> = {
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  "latin-1": "latin1",
};

function canonicalName(label: string): string {
  const given = `${label}`.toLowerCase().replace(/^utf-?16-?(?=[bl]e$|$)/, "utf-16");
  try {
    const { encoding } = new TextDecoder(Object.hasOwn(ALIASES, given) ? ALIASES[given] : given);
    if (encoding.startsWith("utf-") || isCodePage(encoding)) return encoding;
  } catch {
    // An unknown name gets the same error as an unsupported one, below.
  }
  return invalidOption(
    "encoding",
    label,
    "utf-8, utf-16le, utf-16be or a code page such as windows-1251, gbk or shift_jis",
  );
}

const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  if (!encoding.startsWith("utf-")) return decodeCodePage(bytes, encoding);
  try {
    return (encoding === "utf-8" ? UTF8 : new TextDecoder(encoding, { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  let evenZeros = 0;
  let oddZeros = 0;
  for (let at = 0; at < sample.length; at++) {
    if (sample[at] !== 0) continue;
    if (at % 2 === 0) evenZeros++;
    else oddZeros++;
  }
  if (Math.abs(evenZeros - oddZeros) <= sample.length / 8) return undefined;
  return oddZeros > evenZeros ? "utf-16le" : "utf-16be";
}

/** What the first bytes tell: the encoding, if they do, and the length of a byte-order mark. */
export function sniff(bytes: Uint8Array, label?: string): { encoding: string | undefined; markLength: number } {
  const given = label === undefined ? undefined : canonicalName(label);
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    fail("file/encoding", "the file is UTF-32; save it as UTF-8");
  }
  const marked = Object.entries(MARKS).find(([, mark]) => startsWith(bytes, mark));
  if (marked) return { encoding: marked[0], markLength: marked[1].length };
  return { encoding: given ?? unmarkedUtf16(bytes), markLength: 0 };
}

/**
 * What Western text seldom has: three accented letters in a row, four signs in a row of which the first three differ,
 * a byte that Windows-1252 does not use, or UTF-8 that was read as Windows-1252.
 */
const NOT_WESTERN =
  /[À-ÿ]{3}|([¡-ÿ])(?!\1)([¡-ÿ])(?!\1|\2)[¡-ÿ][¡-ÿ](?<=[À-ÿ].{0,3})(?<!§.{0,3})|\ufffd|Â§|Ã[€-™\xa0-\xbf](?<!Ã§)|â€/;

const LINE_FEED = 0x0a;

/** The number of the first line that is not valid in an encoding, which is not UTF-16. */
function firstInvalidLine(bytes: Uint8Array, encoding: string): number {
  let line = 1;
  for (let start = 0; ; line++) {
    const end = bytes.indexOf(LINE_FEED, start);
    if (end < 0 || tryDecode(bytes.subarray(start, end), encoding) === undefined) return line;
    start = end + 1;
  }
}

/** Text in a code page has few characters that are UTF-8 by accident, and many that are not. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, "");
  const valid = beyondAscii.replaceAll("\ufffd", "").length;
  return valid > 2 * (beyondAscii.length - valid);
}

function failAsDamaged(bytes: Uint8Array): never {
  const line = firstInvalidLine(bytes, "utf-8");
  fail("file/encoding", `this is UTF-8, but a character on line ${line} is damaged or in another encoding; retype it`);
}

function failAsInvalid(bytes: Uint8Array, encoding: string): never {
  const place = encoding.startsWith("utf-16") ? "" : ` on line ${firstInvalidLine(bytes, encoding)}`;
  fail("file/encoding", `the bytes${place} are not valid ${encoding}`);
}

/** Throws if bytes that are not UTF-8 seem to be in a code page other than Windows-1252, which gives `western`. */
function checkIsWestern(bytes: Uint8Array, western: string): void {
  const advice = "name the encoding (--encoding)";
  const [likeliest, ...others] = likelyDoubleByte(bytes);
  if (likeliest) {
    const alternatives = others.length > 0 ? ` (or ${others.join(" or ")})` : "";
    fail("file/encoding", `this is not UTF-8, and is probably ${likeliest}${alternatives}; ${advice}`);
  }
  const unusual = NOT_WESTERN.exec(western);
  if (!unusual) return;
  if (isMostlyUtf8(bytes)) failAsDamaged(bytes);
  const line = western.slice(0, unusual.index).split("\n").length;
  const likely = likelySingleByte(bytes);
  const guess = likely ? `, and is probably ${likely}` : "";
  fail("file/encoding", `this is not UTF-8, nor does line ${line} look like Windows-1252${guess}; ${advice}`);
}

/** Decodes bytes that have no mark. Without an encoding they are UTF-8 if they can be, and else Windows-1252. */
export function decodeBytes(bytes: Uint8Array, known: string | undefined): Omit<DecodedFile, "byteOrderMark"> {
  const encoding = known ?? "utf-8";
  const text = tryDecode(bytes, encoding);
  if (text !== undefined) return { text, encoding, ambiguous: false };
  if (known) failAsInvalid(bytes, known);
  const western = decodeLoosely(bytes, "windows-1252");
  checkIsWestern(bytes, western);
  return { text: western, encoding: "windows-1252", ambiguous: /[^\0-\x7f§]/.test(western) };
}

export const AMBIGUOUS_ENCODING =
  "this is not UTF-8, so it is read as Windows-1252 (Latin-1); if it is not that, name the encoding (--encoding)";

/**
 * Decodes a file as people save them: UTF-8 or UTF-16 with or without a mark, Windows-1252 or Latin-1.
 * Another code page, such as GBK or Shift JIS, must be named. A byte-order mark wins over `encoding`.
 */
export function decodeFile(bytes: Uint8Array, encoding?: string): DecodedFile {
  if (!(bytes instanceof Uint8Array)) fail("input/invalid", `expected a string or bytes, got ${show(bytes)}`);
  const sniffed = sniff(bytes, encoding);
  return {
    ...decodeBytes(bytes.subarray(sniffed.markLength), sniffed.encoding),
    byteOrderMark: sniffed.markLength > 0,
  };
}

/** New text in the encoding of `original`. */
export function encodeFile(
  text: string,
  { encoding, byteOrderMark, text: old }: DecodedFile,
  original: Uint8Array,
): Uint8Array {
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  if (encoding.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(2 * marked.length));
    for (let i = 0; i < marked.length; i++) view.setUint16(2 * i, marked.charCodeAt(i), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  // Some code pages have two spellings for a character, of which we would write only one.
  const reencoded = encodeCodePage(old, encoding);
  const keepsBytes = reencoded?.length === original.length && reencoded.every((byte, at) => byte === original[at]);
  if (!keepsBytes)
    fail(
      "file/encoding",
      `the text around the messages would not keep its bytes in ${encoding}; save the file as UTF-8 first`,
    );
  return (
    encodeCodePage(text, encoding) ??
    fail("file/encoding", `${encoding} cannot hold the new text; save the file as UTF-8 first`)
  );
}

/** Plain text files have no escapes, but people write `\u00A7` for `§` in them anyway. */
export const SECTION_ESCAPE = /\\u00[aA]7/g;
