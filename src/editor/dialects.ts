// The dialects that an editor offers to read a file in, and to convert it to.
import { can, type FormatTable } from "../core/format-table.js";
import type { AnyFormat } from "../core/format.js";

/** Plain text, Discord's Markdown and a terminal's codes are read and written too, but have no colours to type. */
const isDialect = (format: AnyFormat): boolean => format.colorsIn !== undefined && can(format, "write");

export function dialectNames(table: FormatTable): string[] {
  return table
    .having("read")
    .filter(isDialect)
    .map(({ name }) => name);
}
