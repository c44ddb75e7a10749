import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import type { Release } from "../../core/versions.js";
import { javaNumber, type NbtArray, type NbtNumber } from "../../model/nbt.js";
import { checkNbtDepth, ELEMENT, type Key, type Output } from "../game/output.js";
import { quoteSnbt } from "./quote.js";

const SUFFIXES = { byte: "b", short: "s", int: "", long: "L", float: "f", double: "d" };
const ARRAY_LETTERS = { byteArray: ["B", "b"], intArray: ["I", ""], longArray: ["L", "L"] } as const;

export class SnbtOutput extends TextBuffer implements Output {
  readonly spelling = "snbt";
  private isFirst = true;
  private depth = 0;

  constructor(
    call: Call,
    private readonly release: Release,
  ) {
    super(call);
  }

  private label(key: Key): string {
    if (key === ELEMENT) return "";
    const needsQuotes = !/^[\w.+-]+$/.test(key.name);
    return `${needsQuotes ? quoteSnbt(key.name, this.release, this.call) : key.name}:`;
  }

  private addRaw(key: Key, text: string): void {
    this.add((this.isFirst ? "" : ",") + this.label(key) + text);
    this.isFirst = false;
  }

  private open(key: Key, bracket: string): void {
    checkNbtDepth(++this.depth, this.call);
    this.addRaw(key, bracket);
    this.isFirst = true;
  }

  private close(bracket: string): void {
    this.depth--;
    this.add(bracket);
    this.isFirst = false;
  }

  string(key: Key, value: string): void {
    this.addRaw(key, quoteSnbt(value, this.release, this.call));
  }

  safeString(key: Key, value: string): void {
    this.string(key, value);
  }

  boolean(key: Key, value: boolean): void {
    this.addRaw(key, `${value}`);
  }

  number(key: Key, tag: NbtNumber): void {
    this.addRaw(key, javaNumber(tag) + SUFFIXES[tag.type]);
  }

  array(key: Key, { type, value }: NbtArray): void {
    const [letter, suffix] = ARRAY_LETTERS[type];
    this.addRaw(key, `[${letter};${value.map((item) => `${item}${suffix}`).join(",")}]`);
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
