import { can, type FormatTable } from "../core/format-table.js";
import type { AnyFormat } from "../core/format.js";

/** Plain text and a terminal's codes are read and written too, but nobody types markup in them. */
function isDialect(format: AnyFormat): boolean {
  const hasMarkupToType = format.colorsIn !== undefined || format.vocabulary !== undefined;
  return hasMarkupToType && can(format, "write") && !format.readsData;
}

/** The formats whose markup people write by hand. */
export function dialectNames(table: FormatTable): string[] {
  return table
    .having("read")
    .filter(isDialect)
    .map(({ name }) => name);
}
