// Our SNBT grammar is that of 1.21.5. This finds what it reads and the releases before do not.
import { QUOTED, type DataNode } from "../../../grammars/data.js";
import { anyTag, type NbtTag } from "../../model/nbt.js";
import { commonType } from "../game/output.js";
import { tagOf } from "./embedded.js";

const EVERY_STRING = new RegExp(QUOTED, "g");
const TYPED_ARRAY = /\[\s*([BIL])\s*;([^\]]*)/g;

export const isMixedList = (tag: NbtTag): boolean =>
  tag.type === "list" && commonType(tag.value, ({ type }) => type) === "mixed";

function hasNewEscape(quoted: string): boolean {
  const escapes = quoted.match(/\\[^]/g) ?? [];
  return escapes.some(([, escaped]) => escaped !== "\\" && escaped !== quoted[0]);
}

/** Each element had to be a decimal number with the suffix of its array. */
function hasNewElement([, letter, elements]: RegExpMatchArray): boolean {
  const suffix = letter === "I" ? "" : letter!.toLowerCase();
  const words = elements!.toLowerCase().match(/[^\s,]+/g) ?? [];
  return words.some((word) => word.replace(/^[+-]?\d+/, "") !== suffix);
}

/** Whether SNBT has a form that only releases from 1.21.5 read. `node` was parsed from `source`. */
export function needsNewGrammar(node: DataNode, source: string): boolean {
  const text = source.slice(node.start, node.end);
  const strings = text.match(EVERY_STRING) ?? [];
  const outsideStrings = text.replace(EVERY_STRING, "");
  const hasFunction = outsideStrings.includes("(");
  const arrays = [...outsideStrings.matchAll(TYPED_ARRAY)];
  return hasFunction || strings.some(hasNewEscape) || arrays.some(hasNewElement) || anyTag(tagOf(node)!, isMixedList);
}
