// Already parsed input: what JSON.parse, prismarine-nbt or nbtify gives.
import type { DataEntry, DataNode } from "../../../grammars/data.js";
import { checkInputSize } from "../../core/call.js";
import type { Call } from "../../core/context.js";
import { show } from "../../model/error.js";
import { nbtNumber } from "../../model/nbt.js";
import { TAG_TYPES, type StoredType } from "../nbt/binary.js";
import { unwrapped } from "../nbt/decode.js";

interface Tagged {
  readonly type: StoredType;
  readonly value: unknown;
}

/** Whether a value is in prismarine-nbt's form. No component has both such a `type` and a `value`. */
export function isTagged(value: unknown): value is Tagged {
  const { type, value: payload } = Object(value) as Partial<Tagged>;
  return type !== undefined && TAG_TYPES.includes(type) && payload !== undefined;
}

/** prismarine-chat's `ChatMessage` keeps what it was made from. */
const isChatMessage = (value: object): value is { json: unknown } =>
  "json" in value && "toMotd" in value && typeof value.toMotd === "function";

const BOXED: Record<string, StoredType> = { Int8: "byte", Int16: "short", Int32: "int", Float32: "float" };
const ARRAYS: Record<string, StoredType> = {
  Int8Array: "byteArray",
  Uint8Array: "byteArray",
  Int32Array: "intArray",
  BigInt64Array: "longArray",
};

/** `fromNbt` tells that lists may hold the `{"": value}` wrappers of binary NBT. */
export function dataFromObject(root: unknown, fromNbt: boolean, call: Call): DataNode {
  let size = 0;
  const unfit = (value: unknown, what: string): never => call.fail("input/invalid", `${show(value)} is not ${what}`);
  const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
  const listOf = (value: unknown): unknown[] =>
    Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as unknown[]) : unfit(value, "a list");

  function node(type: string, value: unknown): DataNode {
    // An object counts as about the size of its text, which also ends shared and circular references.
    checkInputSize((size += typeof value === "string" ? 2 + value.length : 2), call);
    return { type, value, start: -1, end: -1 } as DataNode;
  }

  function number(type: StoredType, value: unknown): number | bigint {
    if (type === "long" && typeof value === "bigint") return BigInt.asIntN(64, value);
    if (type === "long" && Array.isArray(value) && value.length === 2 && value.every(Number.isInteger)) {
      return BigInt.asIntN(64, (BigInt(value[0] as number) << 32n) | BigInt((value[1] as number) >>> 0));
    }
    if (typeof value !== "number" || !Number.isFinite(type === "float" ? Math.fround(value) : value))
      return unfit(value, `an NBT ${type}`);
    if (type === "long") return BigInt.asIntN(64, BigInt(Math.trunc(value)));
    const shift = type === "byte" ? 24 : type === "short" ? 16 : 0;
    return type === "float" || type === "double" ? value : (value << shift) >> shift;
  }

  function compound(value: unknown, read: (item: unknown, depth: number) => DataNode, depth: number): DataNode {
    const entries = isObject(value)
      ? Object.entries(value).filter(([, item]) => item !== undefined)
      : unfit(value, "a compound");
    return node(
      "compound",
      entries.map(([key, item]): DataEntry => [key, read(item, depth + 1)]),
    );
  }

  function tagged(tag: unknown, depth: number): DataNode {
    call.checkDepth(depth);
    const { type, value } = isTagged(tag) ? tag : unfit(tag, "an NBT tag");
    if (type === "compound") return compound(value, tagged, depth);
    if (type === "string") return typeof value === "string" ? node(type, value) : unfit(value, "a string");
    if (type === "list") {
      const elements = Object(value) as Tagged;
      return node(
        type,
        listOf(elements.value).map((item) => unwrapped(tagged({ type: elements.type, value: item }, depth + 1))),
      );
    }
    if (!type.endsWith("Array")) return node(type, number(type, value));
    const items = listOf(value);
    size += items.length;
    return node(
      type,
      items.map((item) => number(type.slice(0, -"Array".length) as StoredType, item)),
    );
  }

  function plain(value: unknown, depth: number): DataNode {
    call.checkDepth(depth / 2 - 2);
    if (value === null) return node("null", null);
    if (typeof value === "string" || typeof value === "boolean") return node(typeof value, value);
    if (typeof value === "bigint") return node("long", number("long", value));
    if (typeof value === "number") {
      const typed = nbtNumber(number("double", value) as number);
      return node(typed.type, typed.value);
    }
    if (Array.isArray(value))
      return node(
        "list",
        Array.from(value, (item) => (fromNbt ? unwrapped(plain(item, depth + 1)) : plain(item, depth + 1))),
      );
    if (!isObject(value)) return unfit(value, "JSON or NBT data");
    if (isChatMessage(value)) return plain(value.json, depth + 1);
    const className = Object.prototype.toString.call(value).slice(8, -1);
    if (value instanceof Number) return tagged({ type: BOXED[className] ?? "double", value: value.valueOf() }, 0);
    if (Object.hasOwn(ARRAYS, className)) return tagged({ type: ARRAYS[className], value }, 0);
    return className === "Object"
      ? compound(value, plain, depth)
      : unfit(value, `JSON or NBT data, but a ${className}`);
  }

  return isTagged(root) ? tagged(root, 0) : plain(root, 0);
}
