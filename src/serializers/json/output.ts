// Joining strings is most of the cost of writing JSON. So punctuation is held back until the next value, and all that
// stands between two values, such as `"},{"text":"`, is added as one prefix, which is made once for each key.
import { TextBuffer } from "../../core/text-buffer.js";
import { javaNumber, type NbtArray, type NbtNumber } from "../../model/nbt.js";
import { ELEMENT, type Key, type Output } from "../game/output.js";

/** The punctuation that is held back in each state. */
const HELD_BACK = ["", "", '"', '"}', "{", ",{", '",{', '"},{'];
const FIRST: number = 0;
const AFTER_VALUE = 1;
const AFTER_STRING = 2;
/** After a compound whose last value is a string. */
const AFTER_COMPOUND = 3;
/** Added to one of the states above when a compound without a key opens. */
const OPENING = 4;

/** What each kind of value begins with. */
const OPENERS = ["", '"', "{", "["];
const OTHER = 0;
const STRING = 1;
const COMPOUND = 2;
const LIST = 3;

const COMPOUND_ENDS = HELD_BACK.map((held) => `${held}}`);
const LIST_ENDS = HELD_BACK.map((held) => `${held}]`);

function prefixOf(state: number, key: Key, kind: number): string {
  const comma = state > FIRST && state < OPENING ? "," : "";
  const label = key === ELEMENT ? "" : `${JSON.stringify(key.name)}:`;
  // `join` gives one flat string, where `+` would give a tree of pieces.
  return [HELD_BACK[state], comma, label, OPENERS[kind]].join("");
}

export const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

export class JsonOutput extends TextBuffer implements Output {
  readonly spelling = "json";
  private state = FIRST;

  private addPrefix(key: Key, kind: number, nextState: number): void {
    this.add((key.jsonPrefixes[this.state * OPENERS.length + kind] ??= prefixOf(this.state, key, kind)));
    this.state = nextState;
  }

  private addRaw(key: Key, text: string): void {
    this.addPrefix(key, OTHER, AFTER_VALUE);
    this.add(text);
  }

  private addEnd(punctuation: string): void {
    this.add(punctuation);
    this.state = AFTER_VALUE;
  }

  string(key: Key, value: string): void {
    if (NEEDS_ESCAPE.test(value)) this.addRaw(key, JSON.stringify(value));
    else this.safeString(key, value);
  }

  safeString(key: Key, value: string): void {
    this.addPrefix(key, STRING, AFTER_STRING);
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
    if (key === ELEMENT) this.state += OPENING;
    else this.addPrefix(key, COMPOUND, FIRST);
  }

  closeCompound(): void {
    if (this.state === AFTER_STRING) this.state = AFTER_COMPOUND;
    else this.addEnd(COMPOUND_ENDS[this.state]!);
  }

  openList(key: Key): void {
    this.addPrefix(key, LIST, FIRST);
  }

  closeList(): void {
    this.addEnd(LIST_ENDS[this.state]!);
  }

  override toString(): string {
    this.addEnd(HELD_BACK[this.state]!);
    return super.toString();
  }
}
