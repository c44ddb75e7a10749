import type { DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import { InksacError, show } from "../../model/error.js";
import { uuidFromInts, uuidToInts } from "../../model/ids.js";
import { isInt32, javaNumber, type NbtTag } from "../../model/nbt.js";
import type { Span } from "../../model/source.js";
import { tagOf } from "../snbt/embedded.js";

export type PathStep = string | number;

/** A path such as `extra[2].color`. The middle of a long one is left out. */
export function pathText(steps: readonly PathStep[]): string {
  const join = (part: readonly PathStep[]): string =>
    part.map((step) => (typeof step === "number" ? `[${step}]` : `.${step.slice(0, 60)}`)).join("");
  const text = steps.length > 24 ? `${join(steps.slice(0, 8))}…${join(steps.slice(-8))}` : join(steps);
  return text.replace(/^\./, "");
}

const UUID_GROUP_LENGTHS = [8, 4, 4, 4, 12];

/** How the data under a field is read. */
export interface Reading {
  readonly call: Call;
  readonly strict: boolean;
  /** The data is JSON, not NBT. JSON has true booleans, and old releases take its numbers for text. */
  readonly json: boolean;
  /** Whether to repair data that no release reads, which bots and servers do send. */
  readonly repairs?: boolean;
  /** `reset` becomes true when the colour `reset` is read. */
  readonly seen?: { reset: boolean };
  /** For data that was parsed out of a string: the span of that string, which is reported for all places in it. */
  readonly within?: Span;
}

/** A value in JSON or NBT, with its path. It converts the value, and reports what is wrong with it. */
export class Field {
  private readKeys: string[] | undefined = undefined;

  constructor(
    readonly node: DataNode,
    readonly reading: Reading,
    private readonly parent?: Field,
    private readonly step?: PathStep,
  ) {}

  get span(): Span | undefined {
    if (this.reading.within) return this.reading.within;
    // Input that was already parsed has no positions.
    return this.node.start < 0 ? undefined : this.node;
  }

  /** The same place, read in another way or holding other data. */
  as(reading: Partial<Reading>, node = this.node): Field {
    return new Field(node, { ...this.reading, ...reading }, this.parent, this.step);
  }

  private path(): string {
    const steps: PathStep[] = [];
    for (let field = this as Field; field.parent; field = field.parent) steps.push(field.step!);
    return pathText(steps.reverse());
  }

  private withPath(reason: string): string {
    return this.parent ? `${this.path()}: ${reason}` : reason;
  }

  fail(reason: string): never {
    throw new InksacError("game/invalid", this.withPath(reason), {
      source: this.reading.call.source,
      span: this.span,
      path: this.path(),
    });
  }

  warn(code: WarningCode, reason: string): void {
    if (this.reading.call.listener) this.reading.call.warn(code, this.withPath(reason), this.span);
  }

  /** Reports what the newest game refuses but is clear in meaning. Strict mode fails. */
  forgive(reason: string): void {
    if (this.reading.strict) this.fail(reason);
    this.warn("game/forgiven", reason);
  }

  /** Reports what no release reads, and its remedy. It fails unless `repairs` is set. */
  repair(reason: string, remedy: string): void {
    if (!this.reading.repairs) this.fail(reason);
    this.warn("game/repaired", `${reason}, so ${remedy}`);
  }

  /** Reports what the newest game refuses and we leave out. Strict mode fails. */
  ignore(reason: string): undefined {
    if (this.reading.strict) this.fail(reason);
    this.warn("game/ignored", `${reason}, so it is left out`);
  }

  /** The value of a key, without counting it as read. Of duplicate keys the last wins, and null counts as absent. */
  peek(key: string): DataNode | undefined {
    if (this.node.type !== "compound") return undefined;
    const entries = this.node.value;
    for (let i = entries.length - 1; i >= 0; i--) {
      const entry = entries[i]!;
      if (entry[0] === key) return entry[1].type === "null" ? undefined : entry[1];
    }
    return undefined;
  }

  get(key: string): Field | undefined {
    const node = this.peek(key);
    if (!node) return undefined;
    (this.readKeys ??= []).push(key);
    return new Field(node, this.reading, this, key);
  }

  require(key: string): Field {
    return this.get(key) ?? this.fail(`"${key}" is missing`);
  }

  /** Reports the keys that nothing has read. */
  finish(): void {
    if (this.node.type !== "compound" || !this.reading.call.listener) return;
    for (const [key, node] of this.node.value) {
      if (this.readKeys?.includes(key)) continue;
      const reason = node.type === "null" ? "null is not a value, so it is left out" : "this key has no effect here";
      new Field(node, this.reading, this, key).warn("game/ignored", reason);
    }
  }

  /** What `read` makes of each element of a list or a typed array. The elements' fields are never all in memory at once. */
  mapItems<Item>(read: (item: Field) => Item): Item[] | undefined {
    const { node } = this;
    if (!Array.isArray(node.value) || node.type === "compound") return undefined;
    const readItem = (item: DataNode, index: number): Item => read(new Field(item, this.reading, this, index));
    if (node.type === "list") return node.value.map(readItem);
    // Each number of a typed array becomes two objects here, so a small input can take much memory.
    this.reading.call.chargeExpansion(node.value.length * 16, this.span);
    const type = node.type.slice(0, -"Array".length);
    const { start, end } = node;
    return (node.value as unknown[]).map((value, index) => readItem({ type, value, start, end } as DataNode, index));
  }

  items(): Field[] | undefined {
    return this.mapItems((item) => item);
  }

  /** Like `mapItems`, but fails if this is no list. */
  requireItems<Item>(read: (item: Field) => Item): Item[] {
    return this.mapItems(read) ?? this.fail(`expected a list, found ${this.describe()}`);
  }

  get number(): number | undefined {
    const { value } = this.node;
    return typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined;
  }

  string(): string {
    const { node } = this;
    if (node.type === "string") return node.value;
    const reason = `expected a string, found ${this.describe()}`;
    if (typeof node.value === "object" || !this.reading.json) this.fail(reason);
    this.forgive(reason);
    // Old releases show a JSON number as it is spelled.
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
    return node.value.toLowerCase() === "true";
  }

  integer(): number | undefined {
    const isQuoted = this.node.type === "string" && /^-?\d+$/.test(this.node.value);
    const number = isQuoted ? Number(this.node.value) : this.number;
    const reason = `expected a whole number, found ${this.describe()}`;
    if (number === undefined || !isInt32(number)) return this.ignore(reason);
    if (isQuoted) this.forgive(reason);
    return number | 0;
  }

  uuid(): string | undefined {
    const { node } = this;
    if (node.type === "string" && /^[\da-f]{1,8}(?:-[\da-f]{1,4}){3}-[\da-f]{1,12}$/i.test(node.value)) {
      return node.value
        .toLowerCase()
        .split("-")
        .map((part, i) => part.padStart(UUID_GROUP_LENGTHS[i]!, "0"))
        .join("-");
    }
    if (node.type === "string" && /^[\da-f]{32}$/i.test(node.value) && this.reading.repairs) {
      this.repair("the UUID has no hyphens", "they are added");
      return uuidFromInts(uuidToInts(node.value));
    }
    const ints = this.mapItems(({ number }) => number ?? NaN);
    if (ints?.length === 4 && ints.every(isInt32)) return uuidFromInts(ints);
    return this.ignore(`${this.describe()} is not a UUID`);
  }

  tag(): NbtTag {
    return tagOf(this.node, () => this.ignore("NBT has no null"))!;
  }

  describe(): string {
    const { type, value } = this.node;
    return type === "compound" ? "an object" : show(value);
  }
}
