// A message as a whole, since a translator is free to spread it over more or fewer lines than its original has.
import { groupBy } from "../../group-by.js";
import type { Value } from "../../syntaxes/value.js";

/** The key of the list that a value is a line of, or else its own key. */
export const entryKeyOf = ({ key }: Value): string => key.replace(/\[\d+\]$/, "");

/** The values of each entry, by its key. */
export const entriesOf = (values: readonly Value[]): Map<string, Value[]> => groupBy(values, entryKeyOf);

export const textOfEntry = (lines: readonly Value[] = []): string => lines.map(({ text }) => text).join("\n");
