import { isComponentArgument, type TranslationArgument } from "../../model/component.js";
import type { NbtArray, NbtBoolean, NbtNumber, NbtTag } from "../../model/nbt.js";
import { argumentComponent } from "../../translation/argument.js";
import { commonType, ELEMENT, writeTag, type Key } from "./output.js";
import { ComponentWriter } from "./write.js";

function typedArray(type: "byte" | "int" | "long", items: readonly (NbtNumber | NbtBoolean)[]): NbtArray {
  const value = items.map((item) => (item.type === "boolean" ? Number(item.value) : item.value));
  return { type: `${type}Array`, value } as NbtArray;
}

/** The writer for SNBT and binary NBT, whose lists have an element type. */
export class TypedWriter extends ComponentWriter {
  override writeList(key: Key, given: readonly TranslationArgument[], depth: number): void {
    const { out } = this;
    const { release, call } = this.target;
    const items = given.map((item) => (isComponentArgument(item) ? this.prepare(item) : item));
    const type = commonType(items, (item) => this.tagTypeOf(item));
    // SNBT has mixed lists only from 1.21.5.
    if (type === "mixed" && out.spelling === "snbt" && !release.snbtComponents)
      return this.writeAsCompounds(key, items, depth);
    if (items.some((item) => item.type === "boolean"))
      call.lose("nbt-type", "a boolean argument becomes 1 or 0: NBT has no booleans");
    // Before 1.21.5 the game stores a list of bytes, ints or longs as a typed array.
    const hasArrayType = type === "byte" || type === "int" || type === "long";
    if (hasArrayType && out.spelling === "nbt" && !release.snbtComponents)
      return out.array(key, typedArray(type, items as (NbtNumber | NbtBoolean)[]));
    out.openList(key, items.length, type);
    for (const item of items) {
      if (isComponentArgument(item)) this.writeFitted(ELEMENT, item, depth, true);
      else writeTag(out, ELEMENT, item);
    }
    out.closeList();
  }

  private tagTypeOf(item: TranslationArgument): NbtTag["type"] {
    if (!isComponentArgument(item)) return item.type;
    return this.isBare(item) ? "string" : "compound";
  }

  private writeAsCompounds(key: Key, items: readonly TranslationArgument[], depth: number): void {
    this.out.openList(key, items.length, "compound");
    for (const item of items) this.writeFitted(ELEMENT, argumentComponent(item), depth, false);
    this.out.closeList();
  }
}
