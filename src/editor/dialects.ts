import { can, type FormatTable } from "../core/format-table.js";

/** The formats whose markup people write by hand, and that are both read and written. */
export function dialectNames(table: FormatTable): string[] {
  return table
    .having("read")
    .filter((format) => can(format, "tokenize") && can(format, "escape") && can(format, "write") && !format.readsData)
    .map(({ name }) => name);
}
