// The subset of Python's format specification that Sponge variables take.
import { show } from "../../model/error.js";

const SPEC = /^(?:([^])?([<>^]))?([+ -])?(0)?(\d+)?(,)?(?:\.(\d+))?([sdxXf%])?$/u;
/** A double has no digits past this many after the point. */
const EXACT_DIGITS = 1074;

export interface Formatter {
  fail(reason: string): never;
  /** Pays for characters before they are made. */
  chargeExpansion(count: number): void;
}

/** Rounds the exact binary value, ties to even, where `toFixed` rounds ties up. */
function fixed(size: number, precision: number): string {
  const digits = Math.min(precision, EXACT_DIGITS);
  let [mantissa, shift] = [size, 0n];
  for (; !Number.isInteger(mantissa); shift++) mantissa *= 2;
  const scaled = BigInt(mantissa) * 10n ** BigInt(digits);
  let rounded = scaled >> shift;
  const twiceRest = 2n * (scaled - (rounded << shift));
  if (twiceRest > 1n << shift || (twiceRest === 1n << shift && rounded % 2n === 1n)) rounded++;
  const text = `${rounded}`.padStart(digits + 1, "0");
  return precision === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits).padEnd(precision, "0")}`;
}

export function shortest(value: number | bigint): string {
  if (typeof value === "bigint" || Number.isInteger(value)) return `${BigInt(value)}`;
  return Math.abs(value) < 1e-4 ? value.toExponential().replace(/e-(\d)$/, "e-0$1") : `${value}`;
}

function digitsOf(
  size: number | bigint,
  type: string | undefined,
  precision: number | undefined,
  formatter: Formatter,
): string {
  if (type === "f" || type === "%") {
    const scaled = Number(size) * (type === "%" ? 100 : 1);
    if (!Number.isFinite(scaled)) formatter.fail("the number is too large");
    formatter.chargeExpansion(precision ?? 0);
    return fixed(scaled, precision ?? 6) + (type === "%" ? "%" : "");
  }
  if (precision !== undefined) formatter.fail('a precision for a number needs the type "f" or "%"');
  if (type === undefined) return shortest(size);
  if (type === "s" || (typeof size === "number" && !Number.isInteger(size)))
    formatter.fail(`the type "${type}" does not fit ${size}`);
  const digits = BigInt(size).toString(type === "d" ? 10 : 16);
  return type === "X" ? digits.toUpperCase() : digits;
}

export function formatValue(value: string | number | bigint, spec: string, formatter: Formatter): string {
  const parts = SPEC.exec(spec) ?? formatter.fail(`${show(spec)} is not a format`);
  const [, fill = " ", align, sign, zero, width = "0", comma, places, type] = parts;
  const precision = places === undefined ? undefined : +places;
  formatter.chargeExpansion(+width);
  let text: string;
  if (typeof value === "string") {
    if (sign ?? zero ?? comma ?? (type && type !== "s")) formatter.fail(`the format ${show(spec)} is for numbers`);
    text = precision === undefined ? value : [...value].slice(0, precision).join("");
  } else {
    if ((zero && (align ?? comma)) ?? (comma && type?.toLowerCase() === "x"))
      formatter.fail(`the parts of the format ${show(spec)} do not go together`);
    const lead = value < 0 ? "-" : sign === "-" ? "" : (sign ?? "");
    const digits = digitsOf(value < 0 ? -value : value, type, precision, formatter);
    const grouped = comma ? digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ",")) : digits;
    text = lead + (zero ? grouped.padStart(+width - lead.length, "0") : grouped);
  }
  const missing = +width === 0 ? 0 : Math.max(0, +width - [...text].length);
  const side = align ?? (typeof value === "string" ? "<" : ">");
  const left = side === "<" ? 0 : side === ">" ? missing : Math.floor(missing / 2);
  return fill.repeat(left) + text + fill.repeat(missing - left);
}
