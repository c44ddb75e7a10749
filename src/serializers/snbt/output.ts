import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import type { Release } from "../../core/versions.js";
import { javaNumber, type NbtArray, type NbtNumber } from "../../model/nbt.js";
import { checkNbtDepth, ELEMENT, type Key, type Output } from "../game/output.js";
import { quoteSnbt } from "./quote.js";

const SUFFIXES = { byte: "b", short: "s", int: "", long: "L", float: "f", double: "d" };
const ARRAYS = { byteArray: ["B", "b"], intArray: ["I", ""], longArray: ["L", "L"] } as const;

export class SnbtOutput extends TextBuffer implements Output {
  readonly spelling = "snbt";
  private first = true;
  private depth = 0;

  constructor(
    call: Call,
    private readonly release: Release,
  ) {
    super(call);
  }

  private raw(key: Key, text: string): void {
    const name =
      key === ELEMENT ? "" : `${/^[\w.+-]+$/.test(key.name) ? key.name : quoteSnbt(key.name, this.release)}:`;
    this.add((this.first ? "" : ",") + name + text);
    this.first = false;
  }

  private open(key: Key, bracket: string): void {
    checkNbtDepth(++this.depth, this.call);
    this.raw(key, bracket);
    this.first = true;
  }

  private close(bracket: string): void {
    this.depth--;
    this.add(bracket);
    this.first = false;
  }

  string(key: Key, value: string): void {
    this.raw(key, quoteSnbt(value, this.release));
  }

  word(key: Key, value: string): void {
    this.string(key, value);
  }

  boolean(key: Key, value: boolean): void {
    this.raw(key, `${value}`);
  }

  number(key: Key, tag: NbtNumber): void {
    this.raw(key, javaNumber(tag) + SUFFIXES[tag.type]);
  }

  array(key: Key, { type, value }: NbtArray): void {
    const [letter, suffix] = ARRAYS[type];
    this.raw(key, `[${letter};${value.map((item) => `${item}${suffix}`).join(",")}]`);
  }

  openCompound(key: Key): void {
    this.open(key, "{");
  }

  closeCompound(): void {
    this.close("}");
  }

  openList(key: Key): void {
    this.open(key, "[");
  }

  closeList(): void {
    this.close("]");
  }
}
