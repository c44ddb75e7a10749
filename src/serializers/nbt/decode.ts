import type { DataEntry, DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import type { ErrorCode, WarningCode } from "../../core/diagnostic-codes.js";
import { InksacError, show } from "../../model/error.js";
import { pathText, type PathStep } from "../game/field.js";
import { MAX_NBT_DEPTH } from "../game/output.js";
import { TAG_TYPES, type StoredType } from "./binary.js";

/** The fewest bytes that a payload takes, so that a claimed count can be checked before anything is allocated. */
const LEAST_BYTES: Record<StoredType, number> = {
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
const ELEMENT_COST = 4;

class Decoder {
  private at = 0;
  private readonly view: DataView;
  private readonly path: PathStep[] = [];
  /** Warnings wait until this reading is known to be the right one. */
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
    if (name) this.warnings.set(`the root's name ${show(name)} is passed over`, "game/ignored");
    const root = this.payload(type);
    if (this.at < this.bytes.length) this.fail(`${this.bytes.length - this.at} bytes follow the value`);
    return root;
  }

  private fail(reason: string, code: ErrorCode = "nbt/syntax"): never {
    const path = pathText(this.path);
    const span = { start: this.at, end: this.at };
    throw new InksacError(code, `${path ? `${path}: ` : ""}${reason} (byte ${this.at})`, { span, path });
  }

  private take(count: number): number {
    if (count > this.bytes.length - this.at) this.fail("the NBT ends too early");
    return (this.at += count) - count;
  }

  private type(): StoredType | undefined {
    const id = this.view.getUint8(this.take(1));
    return id < TAG_TYPES.length ? TAG_TYPES[id] : this.fail(`${id} is not the id of an NBT type`);
  }

  private count(element: StoredType | undefined): number {
    const count = this.view.getInt32(this.take(4));
    if (count < 0) this.fail(`a length of ${count}`);
    if (count > 0 && !element) this.fail("a list has elements but no element type");
    const claimed = element ? count * LEAST_BYTES[element] : 0;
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
      const following = lead < 0x80 ? 0 : lead < 0xc0 || lead > 0xf4 ? -1 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
      let code = following > 0 ? lead & (0x3f >> following) : lead;
      for (let i = 0; i < following; i++) {
        code =
          at < end && this.bytes[at]! >> 6 === 2
            ? (code << 6) | (this.bytes[at++]! & 0x3f)
            : this.fail("a string is not Modified UTF-8");
      }
      if (following < 0 || code > 0x10ffff || (following === 3 && this.strict))
        this.fail("a string is not Modified UTF-8");
      if (following === 3) this.warnings.set("a string holds four-byte UTF-8, which the game refuses", "game/forgiven");
      text += String.fromCodePoint(code);
    }
    // Reading a character flattens the pieces, which take many times the memory of the text.
    text.charCodeAt(0);
    return text;
  }

  private child(step: PathStep, type: StoredType): DataNode {
    this.path.push(step);
    const node = this.payload(type);
    this.path.pop();
    return node;
  }

  private payload(type: StoredType): DataNode {
    const start = this.at;
    if (
      (type === "list" || type === "compound") &&
      this.path.length >= Math.min(MAX_NBT_DEPTH, this.call.limits.depth)
    ) {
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
      case "double": {
        const number = type === "float" ? view.getFloat32(this.take(4)) : view.getFloat64(this.take(8));
        return Number.isFinite(number) ? number : this.fail(`${number} is not a number that text can hold`);
      }
      case "string":
        return this.string();
      case "list":
        return this.list();
      case "compound": {
        const entries: DataEntry[] = [];
        for (let next = this.type(); next; next = this.type()) {
          const key = this.string();
          entries.push([key, this.child(key, next)]);
        }
        return entries;
      }
      default: {
        const element = type === "byteArray" ? "byte" : type === "intArray" ? "int" : "long";
        return Array.from({ length: this.count(element) }, () => this.value(element) as number);
      }
    }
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
  return element.type === "compound" && element.value.length === 1 && element.value[0]![0] === ""
    ? element.value[0]![1]
    : element;
}

/** Reads the network form or, if the bytes are not that, the form with a named root. */
export function decodeNbt(bytes: Uint8Array, strict: boolean, call: Call): DataNode {
  let firstError: InksacError | undefined;
  for (const named of [false, true]) {
    const decoder = new Decoder(bytes, strict, call);
    try {
      const root = decoder.root(named);
      for (const [message, code] of decoder.warnings) call.warn(code, message);
      return root;
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      if (!firstError || (error.offset ?? 0) > (firstError.offset ?? Infinity) + 2) firstError = error;
    }
  }
  throw firstError!;
}
