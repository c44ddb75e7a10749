// Puts valid values in place of a component's macros, so that the model can judge all the rest of it.
import type { DataNode } from "../../../../grammars/data.js";
import { DECORATIONS } from "../../../model/style.js";
import { applyEdits, type Edit } from "../../edits.js";
import type { CompoundNode } from "../syntax.js";
import type { Data } from "./write-data.js";

/** The game takes any string under these keys, so a macro can stay. */
const FREE_TEXT_KEY = /^(?:text|translate|fallback|keybind|insertion|separator|name|objective|command|value)$/;

/** By the keys of 1.21.5 and later. */
const STAND_INS = new Map([
  ...DECORATIONS.map((key) => [key, "true"] as const),
  ["color", '"white"'],
  ["font", '"default"'],
  ["selector", '"@s"'],
  ["nbt", '"path"'],
  ["storage", '"id"'],
  ["entity", '"@s"'],
  ["block", '"0 0 0"'],
  ["url", '"https://example.org"'],
  ["page", "1"],
]);

/** Whether a macro stands for keys or whole entries of a compound, and so lies in none of its values. */
export function hasMacroForEntries({ start, end, value: entries }: CompoundNode, source: string): boolean {
  const gapStarts = [start, ...entries.map(([, value]) => value.end)];
  // A macro for entries is read as a key and a value, so its `$(` lies before that value.
  return gapStarts.some((gapStart, index) => source.slice(gapStart, entries[index]?.[1].start ?? end).includes("$("));
}

/** It is undefined if a macro stands for something else, such as whole entries or an item's id. */
export function withStandIns({ root, source, readable }: Data): string | undefined {
  const edits: Edit[] = [];

  /** Gives false if it cannot. A string that is a whole component counts as the value of `text`. */
  function replaceMacros(node: DataNode, key: string): boolean {
    const { start, end } = node;
    if (!source.slice(start, end).includes("$(")) return true;
    if (node.type === "list") return node.value.every((item) => replaceMacros(item, "text"));
    if (node.type === "compound") {
      return !hasMacroForEntries(node, source) && node.value.every(([name, value]) => replaceMacros(value, name));
    }
    const text = STAND_INS.get(key);
    if (text !== undefined) edits.push({ start, end, text });
    return text !== undefined || FREE_TEXT_KEY.test(key);
  }

  return replaceMacros(root, "text") ? applyEdits(readable, edits) : undefined;
}
