import { notA } from "../arguments.js";
import { readDecimalPattern, type DecimalPattern } from "./decimal-pattern.js";
import type { Formatted } from "./formatter.js";
import { ENGLISH, signsOf, type Signs } from "./locale.js";
import { round } from "./rounding.js";

/** For a tag that gives a locale and no pattern. */
const DEFAULT_PATTERN = "#,##0.###";

/** BCP 47 gives no language a name of four letters, so this is more likely a choice that lacks its limit. */
const RESERVED_WORD = /^[a-z]{4}$/i;

function grouped(digits: string, size: number, sign: string): string {
  if (size === 0) return digits;
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
  return groups.reverse().join(sign);
}

function digitsOf(size: number | bigint, pattern: DecimalPattern, signs: Signs): string {
  const scaled = typeof size === "bigint" ? size * BigInt(pattern.multiplier) : size * pattern.multiplier;
  if (scaled === Infinity) return "∞";
  const rounded = round(scaled, pattern.maxDecimals);
  const decimals = rounded.decimals.padEnd(pattern.minDecimals, "0");
  const integer = grouped(rounded.integer.padStart(pattern.minIntegerDigits, "0"), pattern.groupSize, signs.group);
  if (decimals !== "") return integer + signs.decimal + decimals;
  return (integer || "0") + (pattern.alwaysShowsPoint ? signs.decimal : "");
}

function formatDecimal(value: number | bigint, written: string, signs: Signs): Formatted {
  const pattern = readDecimalPattern(written);
  if (typeof pattern === "string") return pattern;
  if (Number.isNaN(value)) return { markup: "NaN" };
  const isNegative = value < 0 || Object.is(value, -0);
  const { prefix, suffix } = isNegative ? pattern.negative : pattern.positive;
  return { markup: prefix + digitsOf(isNegative ? -value : value, pattern, signs) + suffix };
}

/** `<name:'#,##0.00'>`, `<name:de-DE>` or `<name:de-DE:'#,##0.00'>` */
export function formatNumber(value: number | bigint, [first = "", second]: readonly string[]): Formatted {
  if (second !== undefined) return formatDecimal(value, second, signsOf(first));
  if (first.includes(".")) return formatDecimal(value, first, ENGLISH);
  if (RESERVED_WORD.test(first)) return notA("a choice, a pattern or a language tag", first);
  return formatDecimal(value, DEFAULT_PATTERN, signsOf(first));
}
