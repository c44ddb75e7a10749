import { isComponentArgument, type TranslationArgument } from "../../model/component.js";
import type { NbtArray, NbtBoolean, NbtNumber } from "../../model/nbt.js";
import { argumentComponent } from "../../translation/argument.js";
import { commonType, ELEMENT, writeTag, type Key } from "./output.js";
import { ComponentWriter } from "./write.js";

/** The mapping for SNBT and binary NBT, whose lists have an element type. */
export class TypedWriter extends ComponentWriter {
  override writeList(key: Key, given: readonly TranslationArgument[], depth: number): void {
    const { out } = this;
    const { release, call } = this.target;
    const items = given.map((item) => (isComponentArgument(item) ? this.prepare(item) : item));
    const type = commonType(items, (item) =>
      isComponentArgument(item) ? (this.isBare(item) ? "string" : "compound") : item.type,
    );
    // SNBT has mixed lists only from 1.21.5. Before that each element becomes a compound.
    const uniform = type === "mixed" && out.spelling === "snbt" && !release.snbtComponents;
    if (!uniform && items.some((item) => item.type === "boolean")) {
      call.lose("nbt-type", "NBT has no booleans, so a boolean argument shows as 1 or 0");
    }
    if (out.spelling === "nbt" && !release.snbtComponents && (type === "byte" || type === "int" || type === "long")) {
      const value = (items as (NbtNumber | NbtBoolean)[]).map((item) =>
        item.type === "boolean" ? +item.value : item.value,
      );
      return out.array(key, { type: `${type}Array`, value } as NbtArray);
    }
    out.openList(key, items.length, uniform ? "compound" : type);
    for (const item of items) {
      if (uniform || isComponentArgument(item)) this.writeFitted(ELEMENT, argumentComponent(item), depth, !uniform);
      else writeTag(out, ELEMENT, item);
    }
    out.closeList();
  }
}
