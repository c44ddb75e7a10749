import { restyled, sideBySide, textOf, type Component } from "./component.js";
import { sameData } from "./equality.js";
import { inherit, isUnstyled, setsOnlyColor, without, type Style, type StyleField } from "./style.js";

/** The fields that take much room to repeat. */
const LONG_FIELDS: readonly StyleField[] = ["click", "hover", "insertion", "font"];

const hasLongField = (style: Style): boolean =>
  !setsOnlyColor(style) && (style.click ?? style.hover ?? style.insertion ?? style.font) !== undefined;

/** A shallow tree for runs, in which an event or a font that neighbours share is written once. */
export function treeOf(runs: readonly Component[]): Component {
  const mayShareFields = runs.length > 1 && runs.some(({ style }) => hasLongField(style));
  return sideBySide(mayShareFields ? groupRuns(runs, LONG_FIELDS) : runs);
}

/** The runs from `start` up to `end`. */
interface Range {
  readonly start: number;
  readonly end: number;
}

/** Neighbouring runs, and the fields that all of them have in common. */
interface Group extends Range {
  readonly shared: readonly StyleField[];
}

/** The longest group at the start of a range that shares one of `fields`, or undefined if the next run shares none. */
function longestGroup(runs: readonly Component[], range: Range, fields: readonly StyleField[]): Group | undefined {
  const { start } = range;
  const { style } = runs[start]!;
  if (setsOnlyColor(style) && !fields.includes("color")) return undefined;
  let end = start + 1;
  let shared: StyleField[] = [];
  for (const key in style) {
    const field = key as StyleField;
    const value = style[field];
    if (value === undefined || !fields.includes(field)) continue;
    let fieldEnd = start + 1;
    while (fieldEnd < range.end && sameData(runs[fieldEnd]!.style[field], value)) fieldEnd++;
    if (fieldEnd > end) {
      end = fieldEnd;
      shared = [];
    }
    if (fieldEnd === end) shared.push(field);
  }
  return end > start + 1 ? { start, end, shared } : undefined;
}

/** Moves each of `fields` that neighbours share to a parent of theirs. Each field adds at most one level to the tree. */
export function groupRuns(runs: readonly Component[], fields: readonly StyleField[]): Component[] {
  return groupRange(runs, { start: 0, end: runs.length }, fields, []);
}

/**
 * Groups the runs in a range by `fields`. Their parents have the fields `inherited` already. A run is copied without
 * those only where it joins no further group, since a copy at each level would fill the heap on a dense message.
 */
function groupRange(
  runs: readonly Component[],
  range: Range,
  fields: readonly StyleField[],
  inherited: readonly StyleField[],
): Component[] {
  const grouped: Component[] = [];
  let { start } = range;
  while (start < range.end) {
    const first = runs[start]!;
    const group = longestGroup(runs, { start, end: range.end }, fields);
    if (!group) {
      grouped.push(withoutFields(first, inherited));
      start++;
      continue;
    }
    const { end, shared } = group;
    const otherFields = fields.filter((field) => !shared.includes(field));
    const members = groupRange(runs, group, otherFields, inherited.concat(shared));
    const parentStyle: Record<string, unknown> = {};
    for (const field of shared) parentStyle[field] = first.style[field];
    grouped.push(styled(members, parentStyle));
    start = end;
  }
  return grouped;
}

const withoutFields = (run: Component, fields: readonly StyleField[]): Component =>
  fields.length === 0 ? run : restyled(run, without(run.style, fields), run.children);

/** One component for pieces that share a style. If the first is unstyled text, it becomes the parent's text. */
export function styled(pieces: readonly Component[], style: Style): Component {
  const [first] = pieces;
  if (first && pieces.length === 1) return restyled(first, inherit(first.style, style), first.children);
  const startsWithPlainText = first?.type === "text" && first.children.length === 0 && isUnstyled(first.style);
  return startsWithPlainText ? textOf(first.text, style, pieces.slice(1)) : textOf("", style, pieces);
}
