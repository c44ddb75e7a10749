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
} from "./leads.js";

export const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

export class JsonOutput extends TextBuffer implements Output {
  readonly spelling = "json";
  private position = FIRST;

  private lead(key: Key, before: number, position: number): void {
    this.add(key.jsonLeads[this.position + before]!);
    this.position = position;
  }

  private other(key: Key, text: string): void {
    this.lead(key, BEFORE_OTHER, AFTER_VALUE);
    this.add(text);
  }

  string(key: Key, value: string): void {
    if (NEEDS_ESCAPE.test(value)) this.other(key, JSON.stringify(value));
    else this.word(key, value);
  }

  word(key: Key, value: string): void {
    this.lead(key, BEFORE_STRING, AFTER_STRING);
    this.add(value);
  }

  boolean(key: Key, value: boolean): void {
    this.other(key, value ? "true" : "false");
  }

  number(key: Key, tag: NbtNumber): void {
    this.other(key, javaNumber(tag));
  }

  array(key: Key, tag: NbtArray): void {
    this.openList(key);
    for (const item of tag.value) this.other(ELEMENT, `${item}`);
    this.closeList();
  }

  openCompound(key: Key): void {
    this.lead(key, BEFORE_COMPOUND, FIRST);
  }

  closeCompound(): void {
    this.add(this.position === AFTER_STRING ? '"}' : "}");
    this.position = AFTER_VALUE;
  }

  openList(key: Key): void {
    this.lead(key, BEFORE_LIST, FIRST);
  }

  closeList(): void {
    this.add(this.position === AFTER_STRING ? '"]' : "]");
    this.position = AFTER_VALUE;
  }

  override toString(): string {
    return this.position === AFTER_STRING ? `${super.toString()}"` : super.toString();
  }
}
