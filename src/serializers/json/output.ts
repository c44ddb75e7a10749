import { TextBuffer } from "../../core/text-buffer.js";
import { javaNumber, type NbtArray, type NbtNumber } from "../../model/nbt.js";
import { ELEMENT, type Key, type Output } from "../game/output.js";
import {
  AFTER_STRING,
  AFTER_VALUE,
  BEFORE_COMPOUND,
  BEFORE_LIST,
  BEFORE_OTHER,
  BEFORE_STRING,
  FIRST,
} from "./prefixes.js";

export const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

export class JsonOutput extends TextBuffer implements Output {
  readonly spelling = "json";
  private position = FIRST;

  private addPrefix(key: Key, before: number, nextPosition: number): void {
    this.add(key.jsonPrefixes[this.position + before]!);
    this.position = nextPosition;
  }

  private addRaw(key: Key, text: string): void {
    this.addPrefix(key, BEFORE_OTHER, AFTER_VALUE);
    this.add(text);
  }

  string(key: Key, value: string): void {
    if (NEEDS_ESCAPE.test(value)) this.addRaw(key, JSON.stringify(value));
    else this.safeString(key, value);
  }

  safeString(key: Key, value: string): void {
    this.addPrefix(key, BEFORE_STRING, AFTER_STRING);
    this.add(value);
  }

  boolean(key: Key, value: boolean): void {
    this.addRaw(key, value ? "true" : "false");
  }

  number(key: Key, tag: NbtNumber): void {
    this.addRaw(key, javaNumber(tag));
  }

  array(key: Key, tag: NbtArray): void {
    this.openList(key);
    for (const item of tag.value) this.addRaw(ELEMENT, `${item}`);
    this.closeList();
  }

  openCompound(key: Key): void {
    this.addPrefix(key, BEFORE_COMPOUND, FIRST);
  }

  closeCompound(): void {
    this.add(this.position === AFTER_STRING ? '"}' : "}");
    this.position = AFTER_VALUE;
  }

  openList(key: Key): void {
    this.addPrefix(key, BEFORE_LIST, FIRST);
  }

  closeList(): void {
    this.add(this.position === AFTER_STRING ? '"]' : "]");
    this.position = AFTER_VALUE;
  }

  override toString(): string {
    return this.position === AFTER_STRING ? `${super.toString()}"` : super.toString();
  }
}
