// Markup in keys, such as a rank's prefix in `'&6[VIP] ': { priority: 10 }`. Plugins look keys up, so none is changed.
import { memoized } from "../../../core/memoized.js";
import type { Span } from "../../../model/source.js";
import type { SourceFile } from "../../source-file.js";
import type { Value } from "../../syntaxes/value.js";
import { textAt } from "../placeholders.js";

export interface MarkedKey {
  readonly path: string;
  readonly span: Span;
  /** The values under it that a report of its line would show. */
  readonly valuesOnItsLine: readonly Value[];
}

/** A key that has only these characters cannot hold markup. */
const UNUSUAL_CHARACTER = /[^\w.[\] -]/;

const withoutIndex = (key: string): string => key.replace(/\[\d+\]$/, "");

/**
 * A value knows only where its own key is written. A key further up stands between the previous value and the first
 * one under it. If it is written with escapes, the place just before the value stands in for it.
 */
function spanOfKey(name: string, first: Value, previous: Value | undefined, source: string): Span {
  const { keySpan } = first;
  if (keySpan && textAt(source, keySpan).includes(name)) return keySpan;
  const gapStart = previous?.end ?? 0;
  const found = source.slice(gapStart, first.start).lastIndexOf(name);
  if (found >= 0) return { start: gapStart + found, end: gapStart + found + name.length };
  return keySpan ?? { start: first.start, end: first.start };
}

/** The values from the one at `index` on that are under a key and start on its line. */
function valuesOnLineOf(path: string, key: Span, values: readonly Value[], index: number, source: string): Value[] {
  const found: Value[] = [];
  for (let at = index; values[at]?.key.startsWith(path); at++) {
    const value = values[at]!;
    if (source.slice(found.at(-1)?.start ?? key.end, value.start).includes("\n")) break;
    found.push(value);
  }
  return found;
}

/** The selected keys of a file that have markup, each once. */
export function markedKeys(
  file: SourceFile,
  values: readonly Value[],
  hasMarkup: (name: string) => boolean,
): MarkedKey[] {
  const isMarked = memoized(hasMarkup);
  const found = new Map<string, MarkedKey>();
  values.forEach((value, index) => {
    if (!UNUSUAL_CHARACTER.test(value.key) || !file.selects(value.key)) return;
    const names = withoutIndex(value.key).split(".");
    const last = names.findLastIndex((name) => isMarked(name));
    const path = names.slice(0, last + 1).join(".");
    if (last < 0 || found.has(path)) return;
    const span = spanOfKey(withoutIndex(names[last]!), value, values[index - 1], file.text);
    found.set(path, { path, span, valuesOnItsLine: valuesOnLineOf(path, span, values, index, file.text) });
  });
  return [...found.values()];
}
