import { TextBuffer } from "../../core/text-buffer.js";
import { javaNumber, type NbtArray, type NbtNumber } from "../../model/nbt.js";
import { ELEMENT, type Key, type Output } from "../game/output.js";

const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

export class JsonOutput extends TextBuffer implements Output {
  readonly spelling = "json";
  private first = true;

  private value(key: Key, text: string): void {
    this.add(this.first ? key.firstInJson : key.nextInJson);
    this.add(text);
    this.first = false;
  }

  private open(key: Key, bracket: string): void {
    this.value(key, bracket);
    this.first = true;
  }

  private close(bracket: string): void {
    this.add(bracket);
    this.first = false;
  }

  string(key: Key, value: string): void {
    this.value(key, NEEDS_ESCAPE.test(value) ? JSON.stringify(value) : `"${value}"`);
  }

  boolean(key: Key, value: boolean): void {
    this.value(key, value ? "true" : "false");
  }

  number(key: Key, tag: NbtNumber): void {
    this.value(key, javaNumber(tag));
  }

  array(key: Key, tag: NbtArray): void {
    this.openList(key);
    for (const item of tag.value) this.value(ELEMENT, `${item}`);
    this.closeList();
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
