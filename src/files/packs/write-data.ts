// Writes a pack's data again, keeping as much of its spelling as can be kept.
import type { DataEntry, DataNode } from "../../../grammars/data.js";
import { DECORATIONS } from "../../model/style.js";
import { MACRO_KEY } from "./macros.js";

/** New content for a string, in the quotes that `written` has. */
export function requoted(content: string, written: string): string {
  return written.startsWith("'") ? `'${content.replace(/['\\]/g, "\\$&")}'` : JSON.stringify(content);
}

/** SNBT may spell these as bytes. */
const BOOLEAN_KEYS: readonly string[] = [...DECORATIONS, "interpret", "plain", "hat"];

const JSON_STRING = /^"(?:[^"\\\0-\x1f]|\\["\\bfnrtu])*"$/;

function stringAsJson(value: string, written: string): string {
  const isBareMacro = !/^["']/.test(written) && written.includes("$(");
  return isBareMacro || JSON_STRING.test(written) ? written : JSON.stringify(value);
}

function entryAsJson([key, value]: DataEntry, source: string): string {
  const keyStart = value.start - `${MACRO_KEY}:`.length;
  const isMacro = key === MACRO_KEY && source[keyStart] === "$";
  return isMacro ? source.slice(keyStart, value.end) : `${JSON.stringify(key)}:${asJson(value, source, key)}`;
}

/** Data as JSON that is also SNBT. A macro stays as it is written. */
export function asJson(node: DataNode, source: string, key = ""): string {
  if (node.type === "compound") return `{${node.value.map((entry) => entryAsJson(entry, source)).join(",")}}`;
  if (node.type === "list") return `[${node.value.map((item) => asJson(item, source)).join(",")}]`;
  if (node.type === "string") return stringAsJson(node.value, source.slice(node.start, node.end));
  if (node.type === "byte" && BOOLEAN_KEYS.includes(key)) return String(node.value !== 0);
  return Array.isArray(node.value) ? `[${node.value.join(",")}]` : String(node.value);
}
