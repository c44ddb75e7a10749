// Markup in keys, such as a rank's prefix in `'&6[VIP] ': { priority: 10 }`. Plugins look keys up, so none is changed.
import { tryOrUndefined } from "../../../core/catch-error.js";
import { memoized } from "../../../core/memoized.js";
import type { Value } from "../../syntaxes/value.js";
import type { Triage } from "../classify/triage.js";
import type { MessageReader } from "./read-message.js";

/** A key of nothing else needs no reading. */
const UNUSUAL_CHARACTER = /[^\w.[\] -]/;

/** For each key that has markup, the first value under it. */
export function valuesUnderMarkedKeys(values: readonly Value[], reader: MessageReader, triage: Triage): Value[] {
  const markupOf = memoized((name: string) => tryOrUndefined(() => reader.read(name, false))?.markup);
  const found = new Map<string, Value>();
  for (const value of values) {
    if (!UNUSUAL_CHARACTER.test(value.key)) continue;
    const names = value.key.replace(/\[\d+\]$/, "").split(".");
    const last = names.findLastIndex((text) => {
      const markup = markupOf(text);
      return markup && triage.verdictOn({ ...value, key: "", text }, markup).is === "message";
    });
    const path = names.slice(0, last + 1).join(".");
    if (last >= 0 && !found.has(path)) found.set(path, value);
  }
  return [...found.values()];
}
