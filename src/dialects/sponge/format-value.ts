// The subset of Python's format specification that Sponge variables take.
import { show } from "../../model/error.js";

const SPEC = /^(?:([^])?([<>^]))?([+ -])?(0)?(\d+)?(,)?(?:\.(\d+))?([sdxXf%])?$/u;
/** A double has no digits past this many after the point. */
const EXACT_DIGITS = 1074;

/** `[[fill]align][sign][0][width][,][.precision][type]` */
interface Spec {
  readonly source: string;
  readonly fill: string;
  readonly align: string | undefined;
  readonly sign: string | undefined;
  readonly padsWithZeros: boolean;
  readonly width: number;
  readonly groupsDigits: boolean;
  readonly precision: number | undefined;
  readonly type: string | undefined;
}

export interface Formatter {
  fail(reason: string): never;
  /** Counts characters towards `limits.expansion` before they are made. */
  chargeExpansion(count: number): void;
}

/** Rounds the exact binary value, ties to even, where `toFixed` rounds ties up. */
function fixed(size: number, precision: number): string {
  const digits = Math.min(precision, EXACT_DIGITS);
  let mantissa = size;
  let shift = 0n;
  for (; !Number.isInteger(mantissa); shift++) mantissa *= 2;
  const scaled = BigInt(mantissa) * 10n ** BigInt(digits);
  let rounded = scaled >> shift;
  const twiceRest = 2n * (scaled - (rounded << shift));
  const isAboveHalf = twiceRest > 1n << shift;
  const isTie = twiceRest === 1n << shift;
  if (isAboveHalf || (isTie && rounded % 2n === 1n)) rounded++;
  const text = `${rounded}`.padStart(digits + 1, "0");
  return precision === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits).padEnd(precision, "0")}`;
}

/** A number as Python prints it. */
export function shortest(value: number | bigint): string {
  if (typeof value === "bigint" || Number.isInteger(value)) return `${BigInt(value)}`;
  return Math.abs(value) < 1e-4 ? value.toExponential().replace(/e-(\d)$/, "e-0$1") : `${value}`;
}

function digitsOf(size: number | bigint, { type, precision }: Spec, formatter: Formatter): string {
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

function parseSpec(source: string, formatter: Formatter): Spec {
  const parts = SPEC.exec(source) ?? formatter.fail(`${show(source)} is not a format`);
  const [, fill = " ", align, sign, zero, width = "0", comma, precision, type] = parts;
  return {
    source,
    fill,
    align,
    sign,
    padsWithZeros: zero !== undefined,
    width: Number(width),
    groupsDigits: comma !== undefined,
    precision: precision === undefined ? undefined : Number(precision),
    type,
  };
}

function formatText(text: string, spec: Spec, formatter: Formatter): string {
  const { sign, padsWithZeros, groupsDigits, precision, type = "s" } = spec;
  const isForNumbers = sign !== undefined || padsWithZeros || groupsDigits || type !== "s";
  if (isForNumbers) formatter.fail(`the format ${show(spec.source)} is for numbers`);
  return precision === undefined ? text : [...text].slice(0, precision).join("");
}

function hasConflict({ align, padsWithZeros, groupsDigits, type }: Spec): boolean {
  if (padsWithZeros) return align !== undefined || groupsDigits;
  return groupsDigits && type?.toLowerCase() === "x";
}

const withCommas = (digits: string): string =>
  digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ","));

function formatNumber(value: number | bigint, spec: Spec, formatter: Formatter): string {
  if (hasConflict(spec)) formatter.fail(`the parts of the format ${show(spec.source)} do not go together`);
  const positiveSign = spec.sign === "-" ? "" : (spec.sign ?? "");
  const sign = value < 0 ? "-" : positiveSign;
  const digits = digitsOf(value < 0 ? -value : value, spec, formatter);
  if (spec.padsWithZeros) return sign + digits.padStart(spec.width - sign.length, "0");
  return sign + (spec.groupsDigits ? withCommas(digits) : digits);
}

function padded(text: string, { fill, width }: Spec, align: string): string {
  if (width === 0) return text;
  const missing = Math.max(0, width - [...text].length);
  if (align === "<") return text + fill.repeat(missing);
  const left = align === ">" ? missing : Math.floor(missing / 2);
  return fill.repeat(left) + text + fill.repeat(missing - left);
}

export function formatValue(value: string | number | bigint, format: string, formatter: Formatter): string {
  const spec = parseSpec(format, formatter);
  formatter.chargeExpansion(spec.width);
  if (typeof value === "string") return padded(formatText(value, spec, formatter), spec, spec.align ?? "<");
  return padded(formatNumber(value, spec, formatter), spec, spec.align ?? ">");
}
