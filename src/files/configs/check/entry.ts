// A message as a whole, since a translator is free to spread it over more or fewer lines than its original has.
import type { Value } from "../../syntaxes/value.js";

/** The key of the list that a value is a line of, or else its own key. */
export const entryKeyOf = ({ key }: Value): string => key.replace(/\[\d+\]$/, "");

/** The values of each entry, by its key. */
export function entriesOf(values: readonly Value[]): Map<string, Value[]> {
  const entries = new Map<string, Value[]>();
  for (const value of values) {
    const key = entryKeyOf(value);
    if (!entries.get(key)?.push(value)) entries.set(key, [value]);
  }
  return entries;
}

export const textOfEntry = (lines: readonly Value[] = []): string => lines.map(({ text }) => text).join("\n");
