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

/** Neighbouring runs up to `end`, and the fields that all of them have in common. */
interface Group {
  readonly end: number;
  readonly shared: readonly StyleField[];
}

/** The longest group from `start` that shares one of `fields`, or undefined if the next run shares none. */
function longestGroup(runs: readonly Component[], start: number, fields: readonly StyleField[]): Group | undefined {
  const { style } = runs[start]!;
  if (setsOnlyColor(style) && !fields.includes("color")) return undefined;
  let end = start + 1;
  let shared: StyleField[] = [];
  for (const key in style) {
    const field = key as StyleField;
    const value = style[field];
    if (value === undefined || !fields.includes(field)) continue;
    let fieldEnd = start + 1;
    while (fieldEnd < runs.length && sameData(runs[fieldEnd]!.style[field], value)) fieldEnd++;
    if (fieldEnd > end) {
      end = fieldEnd;
      shared = [];
    }
    if (fieldEnd === end) shared.push(field);
  }
  return end > start + 1 ? { end, shared } : undefined;
}

/** Moves each of `fields` that neighbours share to a parent of theirs. Each field adds at most one level to the tree. */
export function groupRuns(runs: readonly Component[], fields: readonly StyleField[]): Component[] {
  const grouped: Component[] = [];
  let start = 0;
  while (start < runs.length) {
    const first = runs[start]!;
    const group = longestGroup(runs, start, fields);
    if (!group) {
      grouped.push(first);
      start++;
      continue;
    }
    const { end, shared } = group;
    const members = runs.slice(start, end).map((run) => restyled(run, without(run.style, shared), run.children));
    const parentStyle: Record<string, unknown> = {};
    for (const field of shared) parentStyle[field] = first.style[field];
    grouped.push(styled(groupRuns(members, fields), parentStyle));
    start = end;
  }
  return grouped;
}

/** One component for pieces that share a style. If the first is unstyled text, it becomes the parent's text. */
export function styled(pieces: readonly Component[], style: Style): Component {
  const [first] = pieces;
  if (first && pieces.length === 1) return restyled(first, inherit(first.style, style), first.children);
  const startsWithPlainText = first?.type === "text" && first.children.length === 0 && isUnstyled(first.style);
  return startsWithPlainText ? textOf(first.text, style, pieces.slice(1)) : textOf("", style, pieces);
}
