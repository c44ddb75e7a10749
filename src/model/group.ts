import { restyled, sideBySide, textOf, type Component } from "./component.js";
import { sameData } from "./equality.js";
import { inherit, isUnstyled, setsOnlyColor, without, type Style, type StyleField } from "./style.js";

const LONG_FIELDS: readonly StyleField[] = ["click", "hover", "insertion", "font"];

const hasLongField = (style: Style): boolean =>
  !setsOnlyColor(style) && (style.click ?? style.hover ?? style.insertion ?? style.font) !== undefined;

/** A shallow tree for runs, in which an event or a font that neighbours share is written once. */
export function treeOf(runs: readonly Component[]): Component {
  return sideBySide(
    runs.length > 1 && runs.some(({ style }) => hasLongField(style)) ? groupRuns(runs, LONG_FIELDS) : runs,
  );
}

/** Moves each of `fields` that neighbours share to a parent of theirs. The tree gets one level for a field at most. */
export function groupRuns(runs: readonly Component[], fields: readonly StyleField[]): Component[] {
  const grouped: Component[] = [];
  for (let start = 0, end; start < runs.length; start = end) {
    const { style } = runs[start]!;
    end = start + 1;
    if (setsOnlyColor(style) && !fields.includes("color")) {
      grouped.push(runs[start]!);
      continue;
    }
    let widest: StyleField[] = [];
    for (const key in style) {
      const field = key as StyleField;
      const value = style[field];
      if (value === undefined || !fields.includes(field)) continue;
      let next = start + 1;
      while (next < runs.length && sameData(runs[next]!.style[field], value)) next++;
      if (next > end) widest = [];
      if (next >= end) widest.push(field);
      end = Math.max(end, next);
    }
    if (end === start + 1) grouped.push(runs[start]!);
    else {
      const inner = runs.slice(start, end).map((run) => restyled(run, without(run.style, widest), run.children));
      const shared: Record<string, unknown> = {};
      for (const field of widest) shared[field] = style[field];
      grouped.push(styled(groupRuns(inner, fields), shared));
    }
  }
  return grouped;
}

/** One component for pieces that share a style. Leading unstyled text becomes its own text. */
export function styled(pieces: readonly Component[], style: Style): Component {
  const [first] = pieces;
  if (first && pieces.length === 1) return restyled(first, inherit(first.style, style), first.children);
  const leads = first?.type === "text" && first.children.length === 0 && isUnstyled(first.style);
  return leads ? textOf(first.text, style, pieces.slice(1)) : textOf("", style, pieces);
}
