// The value at a cursor as its author means it, even where the syntax does not see one yet.
import { applyEdits } from "../../files/edits.js";
import type { ScanType } from "../../files/syntaxes/scan.js";
import type { Value } from "../../files/syntaxes/value.js";
import { touches } from "../../model/source.js";
import { AS_WRITTEN } from "./half-typed/recover-values.js";
import { scanDocument } from "./scan-document.js";

/** YAML takes the start of `&aHello` for an anchor. The check says so, and offers to add the quotes. */
function withItsAnchor({ key, anchor, end }: Value, source: string): Value | undefined {
  const { start } = anchor!;
  const text = source.slice(start, end);
  return /[\r\n]/.test(text) ? undefined : { key, text, start, end, spelling: AS_WRITTEN };
}

/** After a key or a dash, or on a line of its own. */
const BEFORE_VALUE = /(?:[:=-] *|["']|^|\n)$/;
const AFTER_VALUE = /^(?:[ \t]*(?:[\r\n]|$)|["'])/;
const REACH = 40;

/** An empty value is no value to the parser, so the file is parsed again with a letter at the cursor. */
function emptyValueAt(offset: number, source: string, type: ScanType): Value | undefined {
  const before = source.slice(Math.max(0, offset - REACH), offset);
  if (!BEFORE_VALUE.test(before) || !AFTER_VALUE.test(source.slice(offset, offset + REACH))) return undefined;
  const { values } = scanDocument(applyEdits(source, [{ start: offset, end: offset, text: "x" }]), type);
  const value = values.find(({ start, text }) => start === offset && text === "x");
  return (
    value && { key: value.key, text: "", start: offset, end: offset, spelling: value.spelling, holds: value.holds }
  );
}

export function valueAt(offset: number, source: string, type: ScanType, values: readonly Value[]): Value | undefined {
  const cursor = { start: offset, end: offset };
  const value = values.find(({ anchor, start, end }) => touches({ start: anchor?.start ?? start, end }, cursor));
  if (!value) return emptyValueAt(offset, source, type);
  return offset <= (value.anchor?.end ?? -1) ? withItsAnchor(value, source) : value;
}
