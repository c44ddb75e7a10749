/** A number that keeps its NBT type. */
export type NbtNumber =
  | { readonly type: "byte" | "short" | "int" | "float" | "double"; readonly value: number }
  | { readonly type: "long"; readonly value: bigint };

/** A typed array of NBT. */
export type NbtArray =
  | { readonly type: "byteArray" | "intArray"; readonly value: readonly number[] }
  | { readonly type: "longArray"; readonly value: readonly bigint[] };

/** `true` or `false`. It is a byte in binary NBT, but JSON tells the two apart. */
export interface NbtBoolean {
  readonly type: "boolean";
  readonly value: boolean;
}

/** Keys and their values, in order. Pairs rather than an object, so that any string is a safe key. */
export interface NbtCompound {
  readonly type: "compound";
  readonly value: readonly (readonly [key: string, value: NbtTag])[];
}

/** Item data, a dialog or a custom payload, with its NBT types. */
export type NbtTag =
  | NbtNumber
  | NbtArray
  | NbtBoolean
  | NbtCompound
  | { readonly type: "string"; readonly value: string }
  | { readonly type: "list"; readonly value: readonly NbtTag[] };

export const isInt32 = (value: number): boolean => value === (value | 0);

/** A JavaScript number as the narrowest of int, long and double. */
export function nbtNumber(value: number): NbtNumber {
  if (isInt32(value)) return { type: "int", value: value | 0 };
  return Number.isSafeInteger(value) ? { type: "long", value: BigInt(value) } : { type: "double", value };
}

/** The number with the fewest digits that is the same 32-bit float. */
function shortestFloat(value: number): number {
  let shortest = value;
  for (let digits = 9; digits > 0; digits--) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === Math.fround(value)) shortest = candidate;
  }
  return shortest;
}

/** A number as Java prints it: a double 1 is `1.0`, and ten million is `1.0E7`. */
export function javaNumber({ type, value }: NbtNumber): string {
  if (type !== "float" && type !== "double") return `${value}`;
  if (Object.is(value, -0)) return "-0.0";
  const number = type === "float" ? shortestFloat(value) : value;
  const size = Math.abs(number);
  const needsExponent = size !== 0 && (size < 1e-3 || size >= 1e7);
  const text = needsExponent ? number.toExponential() : `${number}`;
  const withFraction = text.replace(/^(-?\d+)(?=e|$)/, "$1.0");
  return withFraction.replace(/e\+?/, "E");
}

/** Whether a tag, or any tag inside it, passes a test. */
export function anyTag(tag: NbtTag, test: (tag: NbtTag) => boolean): boolean {
  if (test(tag)) return true;
  if (tag.type === "list") return tag.value.some((item) => anyTag(item, test));
  return tag.type === "compound" && tag.value.some(([, item]) => anyTag(item, test));
}

export const hasEmptyKey = (tag: NbtTag): boolean => tag.type === "compound" && tag.value.some(([key]) => key === "");
