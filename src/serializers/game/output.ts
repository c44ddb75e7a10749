import type { Call } from "../../core/context.js";
import type { NbtArray, NbtNumber, NbtTag } from "../../model/nbt.js";

export interface Key {
  readonly name: string;
  /** Filled by `JsonOutput`, as it needs them. */
  readonly jsonPrefixes: string[];
}

export const keyOf = (name: string): Key => ({ name, jsonPrefixes: [] });

/** The key of a list's element, and of the root. */
export const ELEMENT: Key = keyOf("");

export type ElementType = NbtTag["type"] | "mixed";

/** What the component writer writes to. JSON, SNBT and binary NBT each implement it. */
export interface Output {
  readonly spelling: "json" | "snbt" | "nbt";
  string(key: Key, value: string): void;
  /** A string that is known to need no escapes. */
  safeString(key: Key, value: string): void;
  boolean(key: Key, value: boolean): void;
  number(key: Key, tag: NbtNumber): void;
  array(key: Key, tag: NbtArray): void;
  openCompound(key: Key): void;
  closeCompound(): void;
  openList(key: Key, length: number, elements: ElementType): void;
  closeList(): void;
}

/** The game refuses lists and compounds nested deeper than this. */
export const MAX_NBT_DEPTH = 512;

export function checkNbtDepth(depth: number, call: Call): void {
  if (depth > MAX_NBT_DEPTH) call.fail("limit/depth", `the game refuses NBT nested more than ${MAX_NBT_DEPTH} deep`);
}

/** The element type of a list of `items`. A boolean is stored as a byte. */
export function commonType<T>(items: readonly T[], typeOf: (item: T) => NbtTag["type"]): ElementType {
  let common: ElementType | undefined;
  for (const item of items) {
    const type = typeOf(item);
    const stored = type === "boolean" ? "byte" : type;
    if (common !== undefined && common !== stored) return "mixed";
    common = stored;
  }
  return common ?? "compound";
}

const looksLikeWrapper = (tag: NbtTag): boolean =>
  tag.type === "compound" && tag.value.length === 1 && tag.value[0]![0] === "";

export function writeTag(out: Output, key: Key, tag: NbtTag): void {
  switch (tag.type) {
    case "string":
      return out.string(key, tag.value);
    case "boolean":
      return out.boolean(key, tag.value);
    case "byteArray":
    case "intArray":
    case "longArray":
      return out.array(key, tag);
    case "list":
      out.openList(
        key,
        tag.value.length,
        commonType(tag.value, ({ type }) => type),
      );
      for (const item of tag.value) {
        // A reader unwraps `{"": value}` in a list, so data of that shape needs a wrapper of its own.
        const needsWrapper = out.spelling === "nbt" && looksLikeWrapper(item);
        writeTag(out, ELEMENT, needsWrapper ? { type: "compound", value: [["", item]] } : item);
      }
      return out.closeList();
    case "compound":
      out.openCompound(key);
      for (const [name, value] of tag.value) writeTag(out, keyOf(name), value);
      return out.closeCompound();
    default:
      return out.number(key, tag);
  }
}
