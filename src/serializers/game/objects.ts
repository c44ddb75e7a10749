// Already parsed input: what JSON.parse, prismarine-nbt or nbtify gives.
import type { DataEntry, DataNode } from "../../../grammars/data.js";
import { checkInputSize } from "../../core/call.js";
import type { Call } from "../../core/context.js";
import { isObject } from "../../model/equality.js";
import { show } from "../../model/error.js";
import { nbtNumber } from "../../model/nbt.js";
import { ELEMENT_TYPES, TAG_TYPES, type StoredType } from "../nbt/binary.js";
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

/** prismarine-chat's `ChatMessage` has the data that it was made from in `json`. */
const isChatMessage = (value: object): value is { json: unknown } =>
  "json" in value && "toMotd" in value && typeof value.toMotd === "function";

/** nbtify's classes for numbers, by name. */
const BOXED_TYPES: Record<string, StoredType> = { Int8: "byte", Int16: "short", Int32: "int", Float32: "float" };
const ARRAY_TYPES: Record<string, StoredType> = {
  Int8Array: "byteArray",
  Uint8Array: "byteArray",
  Int32Array: "intArray",
  BigInt64Array: "longArray",
};

const classNameOf = (value: object): string => Object.prototype.toString.call(value).slice("[object ".length, -1);

/** prismarine-nbt has a long as its high and its low 32 bits. */
const isLongInHalves = (value: unknown): value is [number, number] =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isInteger);

class ObjectReader {
  private size = 0;

  constructor(
    private readonly unwrapsElements: boolean,
    private readonly call: Call,
  ) {}

  private fail(value: unknown, expected: string): never {
    this.call.fail("input/invalid", `${show(value)} is not ${expected}`);
  }

  private node(type: string, value: unknown): DataNode {
    // A value counts as about the size of its text, so shared and circular references end at `limits.input`.
    this.size += typeof value === "string" ? 2 + value.length : 2;
    checkInputSize(this.size, this.call);
    return { type, value, start: -1, end: -1 } as DataNode;
  }

  private items(value: unknown): unknown[] {
    if (!Array.isArray(value) && !ArrayBuffer.isView(value)) this.fail(value, "a list");
    return Array.from(value as unknown[]);
  }

  private finite(value: unknown, type: StoredType): number {
    const isFinite = typeof value === "number" && Number.isFinite(type === "float" ? Math.fround(value) : value);
    return isFinite ? value : this.fail(value, `an NBT ${type}`);
  }

  private long(value: unknown): bigint {
    if (typeof value === "bigint") return BigInt.asIntN(64, value);
    if (isLongInHalves(value)) return BigInt.asIntN(64, (BigInt(value[0]) << 32n) | BigInt(value[1] >>> 0));
    return BigInt.asIntN(64, BigInt(Math.trunc(this.finite(value, "long"))));
  }

  /** A whole number that is too large for its type wraps around, as in Java. */
  private number(type: StoredType, value: unknown): number | bigint {
    if (type === "long") return this.long(value);
    const number = this.finite(value, type);
    if (type === "byte") return (number << 24) >> 24;
    if (type === "short") return (number << 16) >> 16;
    return type === "int" ? number | 0 : number;
  }

  private compound(value: unknown, read: (item: unknown) => DataNode): DataNode {
    if (!isObject(value)) this.fail(value, "a compound");
    const entries = Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .map(([key, item]): DataEntry => [key, read(item)]);
    return this.node("compound", entries);
  }

  private taggedList(value: unknown, depth: number): DataNode {
    const { type, value: elements } = Object(value) as Tagged;
    const nodes = this.items(elements).map((item) => unwrapped(this.tagged({ type, value: item }, depth + 1)));
    return this.node("list", nodes);
  }

  private typedArray(type: keyof typeof ELEMENT_TYPES, value: unknown): DataNode {
    const numbers = this.items(value).map((item) => this.number(ELEMENT_TYPES[type], item));
    this.size += numbers.length;
    return this.node(type, numbers);
  }

  /** Reads prismarine-nbt's form, in which each value has its type beside it. */
  tagged(tag: unknown, depth: number): DataNode {
    this.call.checkDepth(depth);
    if (!isTagged(tag)) this.fail(tag, "an NBT tag");
    const { type, value } = tag;
    switch (type) {
      case "compound":
        return this.compound(value, (item) => this.tagged(item, depth + 1));
      case "list":
        return this.taggedList(value, depth);
      case "string":
        return typeof value === "string" ? this.node(type, value) : this.fail(value, "a string");
      case "byteArray":
      case "intArray":
      case "longArray":
        return this.typedArray(type, value);
      default:
        return this.node(type, this.number(type, value));
    }
  }

  private plainList(list: readonly unknown[], depth: number): DataNode {
    const nodes = Array.from(list, (item) => this.plain(item, depth + 1));
    return this.node("list", this.unwrapsElements ? nodes.map(unwrapped) : nodes);
  }

  private plainObject(value: object, depth: number): DataNode {
    if (isChatMessage(value)) return this.plain(value.json, depth + 1);
    const className = classNameOf(value);
    if (value instanceof Number)
      return this.tagged({ type: BOXED_TYPES[className] ?? "double", value: value.valueOf() }, 0);
    if (Object.hasOwn(ARRAY_TYPES, className)) return this.tagged({ type: ARRAY_TYPES[className], value }, 0);
    if (className !== "Object") this.fail(value, `JSON or NBT data, but a ${className}`);
    return this.compound(value, (item) => this.plain(item, depth + 1));
  }

  /** Reads ordinary JavaScript values, and nbtify's typed numbers among them. */
  plain(value: unknown, depth: number): DataNode {
    // Each level of components takes two of data: an object and its `extra`.
    this.call.checkDepth(depth / 2 - 2);
    if (value === null) return this.node("null", null);
    if (typeof value === "string" || typeof value === "boolean") return this.node(typeof value, value);
    if (typeof value === "bigint") return this.node("long", this.long(value));
    if (typeof value === "number") {
      const typed = nbtNumber(this.finite(value, "double"));
      return this.node(typed.type, typed.value);
    }
    if (Array.isArray(value)) return this.plainList(value, depth);
    return isObject(value) ? this.plainObject(value, depth) : this.fail(value, "JSON or NBT data");
  }
}

/** `fromNbt` means that lists may hold the `{"": value}` wrappers of binary NBT. */
export function dataFromObject(root: unknown, fromNbt: boolean, call: Call): DataNode {
  const reader = new ObjectReader(fromNbt, call);
  return isTagged(root) ? reader.tagged(root, 0) : reader.plain(root, 0);
}
