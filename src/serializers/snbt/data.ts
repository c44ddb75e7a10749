import type { Call } from "../../core/context.js";
import { NEWEST } from "../../core/versions.js";
import { anyTag, hasEmptyKey, type NbtTag } from "../../model/nbt.js";
import { ELEMENT, writeTag } from "../game/output.js";
import { SnbtOutput } from "./output.js";

/** Data as the newest SNBT, or undefined if it has an empty key, which SNBT cannot write. */
export function tagAsSnbt(tag: NbtTag, call: Call): string | undefined {
  if (anyTag(tag, hasEmptyKey)) return undefined;
  const out = new SnbtOutput(call, NEWEST);
  writeTag(out, ELEMENT, tag);
  return out.toString();
}
