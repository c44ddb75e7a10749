import { valueRuns } from "../../../core/values.js";
import type { Component } from "../../../model/component.js";
import { appendFragment, type Fragment } from "../fragment.js";
import { BAD_MARKUP } from "../tag.js";
import type { FragmentReader } from "./formatter.js";

/** `<name:'separator':'last separator':'last separator of three items or more'>` */
export function formatList(
  items: readonly Component[],
  args: readonly string[],
  reader: FragmentReader,
): Fragment | string {
  const { call, style } = reader;
  const separators = args.slice(0, 3).map((markup) => reader.fragment(markup));
  if (separators.includes(undefined)) return BAD_MARKUP;
  const [separator, last = separator, serial = last] = separators;
  const beforeLast = items.length > 2 ? serial : last;
  const list: Fragment = { runs: [], painters: [], style };
  items.forEach((item, index) => {
    if (index > 0) appendFragment(list, index === items.length - 1 ? beforeLast! : separator!, call);
    for (const run of valueRuns(item, style, call)) list.runs.push(run);
  });
  return list;
}
