// The numbers of SNBT, in either case.
//
//   integer = [sign] ("0x" hexDigits | "0b" bits | digits) [["u" | "s"] ("b" | "s" | "i" | "l")]
//   float   = [sign] (digits ["." [digits]] | "." digits) ["e" [sign] digits] ["f" | "d"]
//
// An underscore may stand between two digits.
import type { DataNode } from "./data.js";

const INTEGER =
  /^([+-]?)(0x[\da-f](?:[\da-f_]*[\da-f])?|0b[01](?:[01_]*[01])?|0|[1-9](?:[\d_]*\d)?)(?:([us])?([bsil]))?$/;
const FLOAT = /^[+-]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d[\d_]*)?[fd]?$/;
const INTEGER_TYPES = { b: ["byte", 8], s: ["short", 16], i: ["int", 32], l: ["long", 64] } as const;

export type IntegerSuffix = keyof typeof INTEGER_TYPES;

function integerOf(
  parts: RegExpExecArray,
  start: number,
  end: number,
  unsuffixed: IntegerSuffix,
): DataNode | undefined {
  const [, sign, digits = "", signedness, suffix = unsuffixed] = parts;
  const [type, bits] = INTEGER_TYPES[suffix as IntegerSuffix];
  const exact = BigInt(digits.replaceAll("_", "")) * (sign === "-" ? -1n : 1n);
  const isUnsigned = signedness ? signedness === "u" : /^0[xb]/.test(digits);
  const value = BigInt.asIntN(bits, exact);
  const fits = exact === (isUnsigned ? BigInt.asUintN(bits, exact) : value);
  if (!fits) return undefined;
  return type === "long" ? { type, value, start, end } : { type, value: Number(value), start, end };
}

function floatOf(text: string, start: number, end: number): DataNode | undefined {
  if (!FLOAT.test(text)) return undefined;
  const isOnlyDigits = !/[.efd]/.test(text);
  const hasStrayUnderscore = /_(?![\d_])|\._/.test(text);
  if (isOnlyDigits || hasStrayUnderscore) return undefined;
  const type = text.endsWith("f") ? "float" : "double";
  const exact = parseFloat(text.replaceAll("_", ""));
  const value = type === "float" ? Math.fround(exact) : exact;
  return Number.isFinite(value) ? { type, value, start, end } : undefined;
}

/** The number that a bare word spells, if it spells one that fits its type. */
export function snbtNumber(word: string, start: number, end: number, unsuffixed: IntegerSuffix): DataNode | undefined {
  const text = word.toLowerCase();
  const integer = text.length < 200 ? INTEGER.exec(text) : null;
  return integer ? integerOf(integer, start, end, unsuffixed) : floatOf(text, start, end);
}
