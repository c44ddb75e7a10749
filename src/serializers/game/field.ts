import type { DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import { InksacError, show } from "../../model/error.js";
import { uuidFromInts, uuidToInts } from "../../model/ids.js";
import { isInt32, javaNumber, type NbtTag } from "../../model/nbt.js";
import type { Span } from "../../model/source.js";
import { tagOf } from "../snbt/embedded.js";

export type PathStep = string | number;

export function pathText(steps: readonly PathStep[]): string {
  const text = (part: readonly PathStep[]): string =>
    part.map((step) => (typeof step === "number" ? `[${step}]` : `.${step.slice(0, 60)}`)).join("");
  return (steps.length > 24 ? `${text(steps.slice(0, 8))}…${text(steps.slice(-8))}` : text(steps)).replace(/^\./, "");
}

/** How the data under a field is read. */
export interface Reading {
  readonly call: Call;
  readonly strict: boolean;
  /** JSON has booleans, and old releases took its numbers for text. NBT has bytes, and no release did. */
  readonly json: boolean;
  /** What no release reads is put right too, as bots and servers send it. */
  readonly repairs?: boolean;
  /** Set once a colour is `reset`. */
  readonly seen?: { reset: boolean };
  /** Stands in for positions in text that was itself read from a string. */
  readonly within?: Span;
}

/** A value in JSON or NBT that knows its path, and what to do when it is not as it should be. */
export class Field {
  private taken: string[] | undefined = undefined;

  constructor(
    readonly node: DataNode,
    readonly reading: Reading,
    private readonly parent?: Field,
    private readonly step?: PathStep,
  ) {}

  get span(): Span | undefined {
    return this.reading.within ?? (this.node.start < 0 ? undefined : this.node);
  }

  /** The same place, read in another way or holding other data. */
  as(reading: Partial<Reading>, node = this.node): Field {
    return new Field(node, { ...this.reading, ...reading }, this.parent, this.step);
  }

  private path(): string {
    const steps: PathStep[] = [];
    for (let { step, parent } = this as Field; parent; { step, parent } = parent) steps.push(step!);
    return pathText(steps.reverse());
  }

  private explain(reason: string): string {
    return this.parent ? `${this.path()}: ${reason}` : reason;
  }

  fail(reason: string): never {
    throw new InksacError("game/invalid", this.explain(reason), {
      source: this.reading.call.source,
      span: this.span,
      path: this.path(),
    });
  }

  note(code: WarningCode, reason: string): void {
    if (this.reading.call.listener) this.reading.call.warn(code, this.explain(reason), this.span);
  }

  /** The newest game refuses this, but it is clear what is meant. */
  forgive(reason: string): void {
    if (this.reading.strict) this.fail(reason);
    this.note("game/forgiven", reason);
  }

  /** No release reads this, but something can be made of it. */
  repair(reason: string, remedy: string): void {
    if (!this.reading.repairs) this.fail(reason);
    this.note("game/repaired", `${reason}, so ${remedy}`);
  }

  /** The newest game refuses this, and it is left out. */
  ignore(reason: string): undefined {
    if (this.reading.strict) this.fail(reason);
    this.note("game/ignored", `${reason}, so it is left out`);
  }

  /** The value of a key, without counting it as read. Of duplicate keys the last wins. */
  peek(key: string): DataNode | undefined {
    if (this.node.type !== "compound") return undefined;
    const entries = this.node.value;
    for (let i = entries.length - 1; i >= 0; i--) if (entries[i]![0] === key) return entries[i]![1];
    return undefined;
  }

  get(key: string): Field | undefined {
    const node = this.peek(key);
    if (!node) return undefined;
    (this.taken ??= []).push(key);
    const field = new Field(node, this.reading, this, key);
    return node.type === "null" ? field.ignore("null is no value") : field;
  }

  require(key: string): Field {
    return this.get(key) ?? this.fail(`"${key}" is missing`);
  }

  /** Reports the keys that nothing has read. */
  finish(): void {
    if (this.node.type !== "compound" || !this.reading.call.listener) return;
    for (const [key, node] of this.node.value) {
      if (!this.taken?.includes(key))
        new Field(node, this.reading, this, key).note("game/ignored", "this key has no effect here");
    }
  }

  /** The elements of a list or a typed array. */
  items(): Field[] | undefined {
    const { node } = this;
    if (!Array.isArray(node.value) || node.type === "compound") return undefined;
    const type = node.type.slice(0, -"Array".length);
    if (node.type !== "list") this.reading.call.chargeExpansion(node.value.length * 16, this.span);
    return (node.value as unknown[]).map((value, index) => {
      const item = node.type === "list" ? value : { type, value, start: node.start, end: node.end };
      return new Field(item as DataNode, this.reading, this, index);
    });
  }

  get number(): number | undefined {
    const { value } = this.node;
    return typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined;
  }

  string(): string {
    const { node } = this;
    if (node.type === "string") return node.value;
    if (typeof node.value === "object" || !this.reading.json) this.fail(`expected a string, found ${this.describe()}`);
    this.forgive(`expected a string, found ${this.describe()}`);
    const { source } = this.reading.call;
    if (source !== undefined && !this.reading.within) return source.slice(node.start, node.end);
    return node.type === "float" || node.type === "double" ? javaNumber(node) : `${node.value}`;
  }

  boolean(): boolean | undefined {
    const { node, number } = this;
    if (node.type === "boolean") return node.value;
    const reason = `expected true or false, found ${this.describe()}`;
    if (number !== undefined) {
      if (this.reading.json) this.forgive(reason);
      return number !== 0;
    }
    if (node.type !== "string") this.fail(reason);
    if (!/^(?:true|false)$/i.test(node.value)) return this.ignore(reason);
    this.forgive(reason);
    return node.value.length === 4;
  }

  integer(): number | undefined {
    const text = this.node.type === "string" && /^-?\d+$/.test(this.node.value);
    const number = text ? Number(this.node.value) : this.number;
    const reason = `expected a whole number, found ${this.describe()}`;
    if (number === undefined || !isInt32(number)) return this.ignore(reason);
    if (text) this.forgive(reason);
    return number | 0;
  }

  uuid(): string | undefined {
    const { node } = this;
    if (node.type === "string" && /^[\da-f]{1,8}(?:-[\da-f]{1,4}){3}-[\da-f]{1,12}$/i.test(node.value)) {
      return node.value
        .toLowerCase()
        .split("-")
        .map((part, i) => part.padStart([8, 4, 4, 4, 12][i]!, "0"))
        .join("-");
    }
    if (node.type === "string" && /^[\da-f]{32}$/i.test(node.value) && this.reading.repairs) {
      this.repair("a UUID has dashes", "they are put in");
      return uuidFromInts(uuidToInts(node.value));
    }
    const ints = this.items()?.map(({ number }) => number ?? NaN);
    return ints?.length === 4 && ints.every(isInt32)
      ? uuidFromInts(ints)
      : this.ignore(`${this.describe()} is not a UUID`);
  }

  tag(): NbtTag {
    return tagOf(this.node, () => this.ignore("NBT has no null"))!;
  }

  describe(): string {
    const { type, value } = this.node;
    return type === "compound" ? "an object" : show(value);
  }
}
