// The forms that SNBT gained in 1.21.5, which earlier releases refuse or take for something else.
import type { DataNode } from "../../../grammars/data.js";
import { ESCAPE } from "../../../grammars/snbt.js";
import type { Data } from "./text/write-data.js";

const EVERY_ESCAPE = new RegExp(ESCAPE, "g");

/** Before 1.21.5 only the backslash and the string's own quote have an escape. */
export function newEscapeIn(quoted: string): string | undefined {
  return quoted.match(EVERY_ESCAPE)?.find((escape) => escape !== "\\\\" && escape !== `\\${quoted.charAt(0)}`);
}

/** A function, a base, an underscore, a signedness, or the suffix `i`. */
const NEW_NUMBER = /\(|^[+-]?0[xb].|_|\d[us][bsil]$|i$/i;

/** The elements of these arrays had to have their suffix. */
const LACKS_SUFFIX = /\d\s*[,\]]/;

const tagTypeOf = ({ type }: DataNode): string => (type === "boolean" ? "byte" : type);

function isMixed(items: readonly DataNode[], source: string): boolean {
  const isMacro = ({ type, start, end }: DataNode): boolean =>
    type === "string" && /^[^"']*\$\(/.test(source.slice(start, end));
  return new Set(items.filter((item) => !isMacro(item)).map(tagTypeOf)).size > 1;
}

function newFormOfValue(node: DataNode, written: string): string | undefined {
  if (node.type === "string") {
    const escape = newEscapeIn(written);
    return escape && `the escape ${escape}`;
  }
  const needsSuffixes = node.type === "byteArray" || node.type === "longArray";
  if (needsSuffixes) return LACKS_SUFFIX.test(written) ? "an array's numbers without their suffix" : undefined;
  const isNew = node.type === "intArray" ? /[(_x]/.test(written) : NEW_NUMBER.test(written);
  return isNew ? written : undefined;
}

function newFormIn(node: DataNode, source: string): string | undefined {
  if (node.type !== "list" && node.type !== "compound") return newFormOfValue(node, source.slice(node.start, node.end));
  if (node.type === "list" && isMixed(node.value, source)) return "a list of mixed types";
  const items = node.type === "list" ? node.value : node.value.map(([, value]) => value);
  for (const item of items) {
    const form = newFormIn(item, source);
    if (form) return form;
  }
  return undefined;
}

/** Why a release before 1.21.5 does not read data as it is meant, if it does not. */
export function whyNotOldSnbt({ root, source }: Data): string | undefined {
  const form = newFormIn(root, source);
  return form && `SNBT before 1.21.5 does not have ${form}`;
}
