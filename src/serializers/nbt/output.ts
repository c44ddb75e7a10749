import type { Call } from "../../core/context.js";
import type { NbtArray, NbtNumber } from "../../model/nbt.js";
import { checkNbtDepth, type ElementType, type Key, type Output } from "../game/output.js";
import { ELEMENT_TYPES, fittingEnd, MAX_STRING_BYTES, STRING_CUT_OFF, TAG_TYPES, type StoredType } from "./binary.js";

const ID = Object.fromEntries(TAG_TYPES.map((type, id) => [type, id])) as Record<StoredType, number>;
const BYTE_SIZES = { byte: 1, short: 2, int: 4, long: 8, float: 4, double: 8 };

/** What the next value is written into. A `wrapper` is the `{"": value}` around an element of a mixed list. */
type Container = "root" | "compound" | "list" | "mixed" | "wrapper";

/** Allocating a buffer costs more than writing a message, so a small one is reused from call to call. */
let spare: Uint8Array<ArrayBuffer> | undefined;
const SPARE_SIZE = 8192;
const SCRATCH = new DataView(new ArrayBuffer(8));

/** Called directly, because `text.charCodeAt` is looked up for each character once strings of many kinds have passed. */
const { charCodeAt } = String.prototype;

export class NbtOutput implements Output {
  readonly spelling = "nbt";
  private bytes = spare ?? new Uint8Array(SPARE_SIZE);
  private at = 0;
  private container: Container = "root";
  private readonly outer: Container[] = [];

  constructor(
    private readonly call: Call,
    private readonly rootName: string | undefined,
  ) {
    spare = undefined;
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.call.checkOutput(this.at);
    if (this.bytes.length === SPARE_SIZE) spare = this.bytes;
    return this.bytes.slice(0, this.at);
  }

  /** Makes room, and gives the offset of `count` new bytes. */
  private take(count: number): number {
    const start = this.at;
    if (start + count > this.bytes.length) {
      this.call.checkOutput(start);
      const grown = new Uint8Array(2 * (start + count));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.at += count;
    return start;
  }

  private byte(value: number): void {
    const at = this.take(1);
    this.bytes[at] = value;
  }

  /** Writes the length in bytes, and then Modified UTF-8. */
  private text(text: string): void {
    const fullLength = text.length;
    const length = fullLength * 3 > MAX_STRING_BYTES ? fittingEnd(text) : fullLength;
    if (length < fullLength) this.call.lose("too-long", STRING_CUT_OFF);
    const start = this.take(2 + 3 * length);
    const { bytes } = this;
    let at = start + 2;
    for (let i = 0; i < length; i++) {
      const unit = charCodeAt.call(text, i);
      if (unit > 0 && unit < 0x80) {
        bytes[at++] = unit;
        continue;
      }
      if (unit >= 0x800) bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = unit < 0x800 ? 0xc0 | (unit >> 6) : 0x80 | ((unit >> 6) & 0x3f);
      bytes[at++] = 0x80 | (unit & 0x3f);
    }
    bytes[start] = (at - start - 2) >> 8;
    bytes[start + 1] = at - start - 2;
    this.at = at;
  }

  private enter(container: Container): void {
    this.outer.push(this.container);
    checkNbtDepth(this.outer.length, this.call);
    this.container = container;
  }

  private leave(): void {
    this.container = this.outer.pop()!;
  }

  /** Writes the type and the name of a value, unless it is an element of a list, which has neither. */
  private begin(key: Key, id: number): void {
    if (this.container === "mixed" && id !== ID.compound) this.enter("wrapper");
    if (this.container === "list" || this.container === "mixed") return;
    this.byte(id);
    const name = this.container === "root" ? this.rootName : key.name;
    if (name !== undefined) this.text(name);
  }

  private end(): void {
    if (this.container !== "wrapper") return;
    this.byte(0);
    this.leave();
  }

  private payload(type: NbtNumber["type"], value: number | bigint): void {
    const size = BYTE_SIZES[type];
    if (typeof value === "bigint") SCRATCH.setBigInt64(0, value);
    else if (type === "float") SCRATCH.setFloat32(0, value);
    else if (type === "double") SCRATCH.setFloat64(0, value);
    else SCRATCH.setInt32(0, value << (32 - 8 * size));
    for (let i = 0; i < size; i++) this.byte(SCRATCH.getUint8(i));
  }

  string(key: Key, value: string): void {
    this.begin(key, ID.string);
    this.text(value);
    this.end();
  }

  safeString(key: Key, value: string): void {
    this.string(key, value);
  }

  boolean(key: Key, value: boolean): void {
    this.number(key, { type: "byte", value: value ? 1 : 0 });
  }

  number(key: Key, { type, value }: NbtNumber): void {
    this.begin(key, ID[type]);
    this.payload(type, value);
    this.end();
  }

  array(key: Key, { type, value }: NbtArray): void {
    this.begin(key, ID[type]);
    this.payload("int", value.length);
    for (const item of value) this.payload(ELEMENT_TYPES[type], item);
    this.end();
  }

  openCompound(key: Key): void {
    this.begin(key, ID.compound);
    this.enter("compound");
  }

  closeCompound(): void {
    this.byte(0);
    this.leave();
  }

  openList(key: Key, length: number, elements: ElementType): void {
    this.begin(key, ID.list);
    const storedType = elements === "mixed" ? "compound" : (elements as StoredType);
    this.byte(length === 0 ? 0 : ID[storedType]);
    this.payload("int", length);
    this.enter(elements === "mixed" ? "mixed" : "list");
  }

  closeList(): void {
    this.leave();
    this.end();
  }
}
