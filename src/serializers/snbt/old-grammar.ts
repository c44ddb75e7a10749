// Our SNBT grammar is that of 1.21.5. This finds what it reads and the releases before do not.
import { QUOTED, type DataNode } from "../../../grammars/data.js";
import type { NbtTag } from "../../model/nbt.js";
import { commonType } from "../game/output.js";

const EVERY_STRING = new RegExp(QUOTED, "g");
const TYPED_ARRAY = /\[\s*([BIL])\s*;([^\]]*)/g;

function hasNewEscape(quoted: string): boolean {
  const escapes = quoted.match(/\\[^]/g) ?? [];
  return escapes.some(([, escaped]) => escaped !== "\\" && escaped !== quoted[0]);
}

/** Before 1.21.5, each element of a typed array is a decimal number with the suffix of that array. */
function hasNewElement([, letter, elements]: RegExpMatchArray): boolean {
  const suffix = letter === "I" ? "" : letter!.toLowerCase();
  const words = elements!.toLowerCase().match(/[^\s,]+/g) ?? [];
  return words.some((word) => word.replace(/^[+-]?\d+/, "") !== suffix);
}

const OLD_INTEGER = /^[-+]?(?:0|[1-9]\d*)[bsl]?$/i;
const OLD_FLOAT = /^[-+]?(?:(?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?[df]?|\d+(?:e[-+]?\d+)?[df])$/i;

/** Before 1.21.5, a number in a newer spelling, such as `0x1f`, is a string. */
function oldTypeOf(node: DataNode, source: string): NbtTag["type"] {
  const type = node.type as NbtTag["type"];
  if (typeof node.value !== "number" && typeof node.value !== "bigint") return type;
  const spelling = source.slice(node.start, node.end);
  return OLD_INTEGER.test(spelling) || OLD_FLOAT.test(spelling) ? type : "string";
}

function hasMixedList(node: DataNode, source: string): boolean {
  if (node.type === "compound") return node.value.some(([, value]) => hasMixedList(value, source));
  if (node.type !== "list") return false;
  const isMixed = commonType(node.value, (item) => oldTypeOf(item, source)) === "mixed";
  return isMixed || node.value.some((item) => hasMixedList(item, source));
}

/** Whether SNBT has a form that only releases from 1.21.5 read. `node` was parsed from `source`. */
export function needsNewGrammar(node: DataNode, source: string): boolean {
  const text = source.slice(node.start, node.end);
  const strings = text.match(EVERY_STRING) ?? [];
  const outsideStrings = text.replace(EVERY_STRING, "");
  const hasFunction = outsideStrings.includes("(");
  const arrays = [...outsideStrings.matchAll(TYPED_ARRAY)];
  return hasFunction || strings.some(hasNewEscape) || arrays.some(hasNewElement) || hasMixedList(node, source);
}
