import { write } from "../../core/call.js";
import type { Call } from "../../core/context.js";
import type { WriteOptions } from "../../core/options.js";
import type { Component } from "../../model/component.js";
import type { NbtArray, NbtNumber } from "../../model/nbt.js";
import { checkNbtDepth, type ElementType, type Key, type Output } from "../game/output.js";
import { fittingEnd, STRING_CUT_OFF } from "./binary.js";
import { writeTo } from "./write.js";

/** NBT as prismarine-nbt has it. The root is a compound, or a string for text without style. */
export interface NbtObject {
  readonly type: "compound" | "string";
  readonly name: string;
  readonly value: unknown;
}

interface Tag {
  readonly type: string;
  readonly value: unknown;
}

/** prismarine-nbt has a long as its high and its low 32 bits. */
const asHalves = (long: bigint): number[] => [Number(BigInt.asIntN(32, long >> 32n)), Number(BigInt.asIntN(32, long))];

/** How many characters a value counts as besides its own, towards the budget `writtenSize`. Each is an object. */
const VALUE_COST = 40;

/** An open compound or list. */
interface Container {
  /** The key that it will get. */
  readonly key: string;
  /** A compound's entries, or a list's elements. */
  readonly items: unknown[];
  /** Only a list has it. */
  readonly elements?: ElementType;
}

class ObjectOutput implements Output {
  readonly spelling = "nbt";
  private readonly open: Container[] = [{ key: "", items: [] }];

  constructor(private readonly call: Call) {}

  get root(): Tag {
    const [, tag] = this.open[0]!.items[0] as [string, Tag];
    return tag;
  }

  private add(key: string, type: string, value: unknown): void {
    const length = typeof value === "string" || Array.isArray(value) ? value.length : 0;
    this.call.chargeWriting(VALUE_COST + length);
    const { items, elements } = this.open.at(-1)!;
    if (elements === undefined) items.push([this.writable(key), { type, value }]);
    else if (elements === "mixed" && type !== "compound") items.push({ "": { type, value } });
    else items.push(value);
  }

  /** prismarine-nbt writes UTF-8, and the game disconnects over a sequence of four bytes. */
  private writable(text: string): string {
    const end = fittingEnd(text);
    if (end < text.length) this.call.lose("too-long", STRING_CUT_OFF);
    return text.slice(0, end).replace(/[\u{10000}-\u{10ffff}\p{Cs}]/gu, () => {
      this.call.lose(
        "text",
        'emoji and the like become "�": prismarine-nbt cannot write them for the game, but the nbt format can',
      );
      return "\ufffd";
    });
  }

  string(key: Key, value: string): void {
    this.add(key.name, "string", this.writable(value));
  }

  safeString(key: Key, value: string): void {
    this.string(key, value);
  }

  boolean(key: Key, value: boolean): void {
    this.add(key.name, "byte", Number(value));
  }

  number(key: Key, { type, value }: NbtNumber): void {
    this.add(key.name, type, typeof value === "bigint" ? asHalves(value) : value);
  }

  array(key: Key, { type, value }: NbtArray): void {
    this.add(key.name, type, type === "longArray" ? value.map(asHalves) : [...value]);
  }

  openCompound(key: Key): void {
    checkNbtDepth(this.open.length, this.call);
    this.open.push({ key: key.name, items: [] });
  }

  closeCompound(): void {
    const { key, items } = this.open.pop()!;
    this.add(key, "compound", Object.fromEntries(items as [string, Tag][]));
  }

  openList(key: Key, _: number, elements: ElementType): void {
    checkNbtDepth(this.open.length, this.call);
    this.open.push({ key: key.name, items: [], elements });
  }

  closeList(): void {
    const { key, items, elements } = this.open.pop()!;
    const storedType = elements === "mixed" ? "compound" : elements;
    this.add(key, "list", { type: items.length === 0 ? "end" : storedType, value: items });
  }
}

/**
 * The `nbt` format as a tree that prismarine-nbt writes, and so what minecraft-protocol's `client.write` takes from
 * 1.20.3. That library cannot write emoji for the game, so they are replaced and reported as a loss.
 *
 * @example
 * ```ts
 * import { parse, toNbtObject } from "inksac";
 *
 * toNbtObject(parse("&lHi", "ampersand")).value; // => { text: { type: "string", value: "Hi" }, bold: { type: "byte", value: 1 } }
 * ```
 */
export function toNbtObject(component: Component, options: WriteOptions = {}): NbtObject {
  return write(
    (root, _, call) => {
      const out = new ObjectOutput(call);
      writeTo(out, root, options, call);
      return { ...out.root, name: "" } as NbtObject;
    },
    component,
    options,
  );
}
