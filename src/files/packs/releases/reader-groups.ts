// Gives the result of some work on a file for each release that reads it, without doing the work for each.
import { memoized } from "../../../core/memoized.js";
import { groupBy } from "../../group-by.js";
import type { PackContext, Reader } from "../context.js";

/**
 * Releases that share a survey read the same files and are on one side of 1.21.5. Among them a feature comes or goes
 * only once, so if two give the same result, so do those between them. A range is halved until that is so.
 */
export function resultsByReader<Result>(
  readers: readonly Reader[],
  work: (context: PackContext) => Result,
): Map<Reader, Result> {
  const resultOf = memoized((reader: Reader) => work(reader.context()));
  const results = new Map<Reader, Result>();

  function fill(range: readonly Reader[]): void {
    const first = resultOf(range[0]!);
    const last = resultOf(range.at(-1)!);
    if (first === last || JSON.stringify(first) === JSON.stringify(last)) {
      for (const reader of range) results.set(reader, first);
      return;
    }
    const middle = Math.ceil(range.length / 2);
    fill(range.slice(0, middle));
    fill(range.slice(middle));
  }

  for (const group of groupBy(readers, (reader) => reader.context().stores).values()) fill(group);
  return results;
}
