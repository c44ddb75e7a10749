import type { DataEntry, DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import type { ErrorCode, WarningCode } from "../../core/diagnostic-codes.js";
import { InksacError, show } from "../../model/error.js";
import { pathText, type PathStep } from "../game/field.js";
import { MAX_NBT_DEPTH } from "../game/output.js";
import { ELEMENT_TYPES, TAG_TYPES, type StoredType } from "./binary.js";

/** The fewest bytes that a payload takes, so that a claimed count can be checked before anything is allocated. */
const MIN_BYTES: Record<StoredType, number> = {
  byte: 1,
  short: 2,
  int: 4,
  long: 8,
  float: 4,
  double: 8,
  byteArray: 4,
  string: 2,
  list: 5,
  compound: 1,
  intArray: 4,
  longArray: 4,
};
/** What an element of a list counts as, towards `limits.expansion`. */
const ELEMENT_COST = 4;

const NOT_UTF8 = "a string is not Modified UTF-8";

/** How many bytes follow the first of a character that is not ASCII, or undefined if none starts with it. */
function continuationCount(lead: number): number | undefined {
  if (lead < 0xc0 || lead > 0xf4) return undefined;
  if (lead < 0xe0) return 1;
  return lead < 0xf0 ? 2 : 3;
}

class Decoder {
  private at = 0;
  private readonly view: DataView;
  private readonly path: PathStep[] = [];
  /** Codes by message. They are kept back, because the bytes may have to be read again with a named root. */
  readonly warnings = new Map<string, WarningCode>();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly strict: boolean,
    private readonly call: Call,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  root(named: boolean): DataNode {
    const type = this.type() ?? this.fail("the NBT holds no value");
    const name = named ? this.string() : "";
    if (name) this.warnings.set(`the root's name ${show(name)} is ignored`, "game/ignored");
    const root = this.payload(type);
    if (this.at < this.bytes.length) this.fail(`${this.bytes.length - this.at} bytes follow the value`);
    return root;
  }

  private fail(reason: string, code: ErrorCode = "nbt/syntax"): never {
    const path = pathText(this.path);
    const span = { start: this.at, end: this.at };
    throw new InksacError(code, `${path ? `${path}: ` : ""}${reason} (byte ${this.at})`, { span, path });
  }

  /** Moves past `count` bytes, and gives their offset. */
  private take(count: number): number {
    if (count > this.bytes.length - this.at) this.fail("the NBT ends too early");
    const start = this.at;
    this.at += count;
    return start;
  }

  private type(): StoredType | undefined {
    const id = this.view.getUint8(this.take(1));
    return id < TAG_TYPES.length ? TAG_TYPES[id] : this.fail(`${id} is not the id of an NBT type`);
  }

  private count(element: StoredType | undefined): number {
    const count = this.view.getInt32(this.take(4));
    if (count < 0) this.fail(`the length ${count} is negative`);
    if (count > 0 && !element) this.fail("a list has elements but no element type");
    const claimed = element ? count * MIN_BYTES[element] : 0;
    if (claimed > this.bytes.length - this.at) {
      const tooLarge = claimed > this.call.limits.input;
      this.fail(`a length of ${count} is more than the input holds`, tooLarge ? "limit/input" : undefined);
    }
    return count;
  }

  private string(): string {
    const length = this.view.getUint16(this.take(2));
    let at = this.take(length);
    const end = at + length;
    let text = "";
    while (at < end) {
      const lead = this.bytes[at++]!;
      if (lead < 0x80) {
        text += String.fromCharCode(lead);
        continue;
      }
      const count = continuationCount(lead) ?? this.fail(NOT_UTF8);
      if (at + count > end) this.fail(NOT_UTF8);
      text += String.fromCodePoint(this.codePoint(lead, at, count));
      at += count;
    }
    // Reading a character makes the engine join the pieces, which take many times the memory of the text.
    text.charCodeAt(0);
    return text;
  }

  /** The character that starts with `lead` and goes on with `count` bytes from `start`. */
  private codePoint(lead: number, start: number, count: number): number {
    let codePoint = lead & (0x3f >> count);
    for (let at = start; at < start + count; at++) {
      const byte = this.bytes[at]!;
      if (byte >> 6 !== 0b10) this.fail(NOT_UTF8);
      codePoint = (codePoint << 6) | (byte & 0x3f);
    }
    if (count === 3) {
      if (this.strict || codePoint > 0x10ffff) this.fail(NOT_UTF8);
      this.warnings.set("a string holds four-byte UTF-8, which the game refuses", "game/forgiven");
    }
    return codePoint;
  }

  private child(step: PathStep, type: StoredType): DataNode {
    this.path.push(step);
    const node = this.payload(type);
    this.path.pop();
    return node;
  }

  private payload(type: StoredType): DataNode {
    const start = this.at;
    const nests = type === "list" || type === "compound";
    if (nests && this.path.length >= Math.min(MAX_NBT_DEPTH, this.call.limits.depth)) {
      this.fail("the NBT is nested deeper than the game or limits.depth allows", "limit/depth");
    }
    const value = this.value(type);
    return { type, value, start, end: this.at } as DataNode;
  }

  private value(type: StoredType): DataNode["value"] {
    const { view } = this;
    switch (type) {
      case "byte":
        return view.getInt8(this.take(1));
      case "short":
        return view.getInt16(this.take(2));
      case "int":
        return view.getInt32(this.take(4));
      case "long":
        return view.getBigInt64(this.take(8));
      case "float":
        return this.finite(view.getFloat32(this.take(4)));
      case "double":
        return this.finite(view.getFloat64(this.take(8)));
      case "string":
        return this.string();
      case "list":
        return this.list();
      case "compound":
        return this.compound();
      default: {
        const element = ELEMENT_TYPES[type];
        return Array.from({ length: this.count(element) }, () => this.value(element) as number);
      }
    }
  }

  private finite(number: number): number {
    return Number.isFinite(number) ? number : this.fail(`${number} is not a finite number`);
  }

  private compound(): DataEntry[] {
    const entries: DataEntry[] = [];
    for (let type = this.type(); type; type = this.type()) {
      const key = this.string();
      entries.push([key, this.child(key, type)]);
    }
    return entries;
  }

  private list(): DataNode[] {
    const type = this.type();
    const count = this.count(type);
    this.call.chargeExpansion(count * ELEMENT_COST);
    const items: DataNode[] = [];
    for (let index = 0; index < count; index++) items.push(unwrapped(this.child(index, type!)));
    return items;
  }
}

/** An element of a mixed list is stored as `{"": value}`. */
export function unwrapped(element: DataNode): DataNode {
  if (element.type !== "compound" || element.value.length !== 1) return element;
  const [key, value] = element.value[0]!;
  return key === "" ? value : element;
}

/** Reads the network form or, if the bytes are not that, the form with a named root. */
export function decodeNbt(bytes: Uint8Array, strict: boolean, call: Call): DataNode {
  let likeliestError: InksacError | undefined;
  for (const named of [false, true]) {
    const decoder = new Decoder(bytes, strict, call);
    try {
      const root = decoder.root(named);
      for (const [message, code] of decoder.warnings) call.warn(code, message);
      return root;
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      // The reading that got further is the likelier one. The length of a name takes two bytes, which prove nothing.
      const gotFurther = (error.offset ?? 0) > (likeliestError?.offset ?? Infinity) + 2;
      if (!likeliestError || gotFurther) likeliestError = error;
    }
  }
  throw likeliestError!;
}
