// A tag that opens on one line of a list and closes on a later one shows that the plugin joins the lines.
import type { AnalyzedNode } from "../../core/syntax.js";
import { entryKeyOf } from "../../files/configs/check/entry.js";
import { lowerName } from "../../files/configs/check/tags.js";
import { isListItem } from "../../files/configs/classify/keys.js";
import { closesNothing, type NamedNode } from "../../files/configs/nodes.js";
import { textAt } from "../../files/configs/placeholders.js";
import type { Value } from "../../files/syntaxes/value.js";
import type { Span } from "../../model/source.js";
import type { MessageReading } from "../message.js";

/** These keep the work for each line bounded. */
const MOST_LINES_APART = 50;
const MOST_TAGS_CARRIED = 8;
const LONGEST_TAG = 500;

type TagsOf = (value: Value) => readonly NamedNode[];

function leftOpen(name: string, tags: readonly NamedNode[]): NamedNode | undefined {
  const closed = new Set(tags.flatMap(({ closes = [] }) => closes.map(({ start }) => start)));
  return tags.findLast((tag) => tag.kind === "open" && lowerName(tag) === name && !closed.has(tag.start));
}

interface Opener {
  readonly written: string;
  /** The index of the value that it is in. */
  readonly index: number;
}

/** The tag on an earlier line that a closing tag in the value at `index` matches. */
function openerAbove(name: string, values: readonly Value[], index: number, tagsOf: TagsOf): Opener | undefined {
  const list = entryKeyOf(values[index]!);
  for (let at = index - 1; at >= Math.max(0, index - MOST_LINES_APART); at--) {
    const line = values[at]!;
    if (entryKeyOf(line) !== list) return undefined;
    const opener = leftOpen(name, tagsOf(line));
    if (opener)
      return opener.end - opener.start > LONGEST_TAG ? undefined : { written: textAt(line.text, opener), index: at };
  }
  return undefined;
}

/** For each line that lies inside tags of earlier lines, those tags as they are written. */
export function tagsFromAbove(values: readonly Value[], tagsOf: TagsOf): Map<Value, string[]> {
  const carried = new Map<Value, string[]>();
  values.forEach((value, index) => {
    if (!isListItem(value.key) || !value.text.includes("</")) return;
    for (const closer of tagsOf(value).filter(closesNothing).slice(0, MOST_TAGS_CARRIED)) {
      const opener = openerAbove(lowerName(closer), values, index, tagsOf);
      if (!opener) continue;
      // A tag that is closed later is the outer one.
      for (const line of values.slice(opener.index + 1, index + 1))
        carried.set(line, [opener.written, ...(carried.get(line) ?? [])].slice(-MOST_TAGS_CARRIED));
    }
  });
  return carried;
}

function spansAfter<Placed extends Span>(spans: readonly Placed[], offset: number): Placed[] {
  return spans
    .filter(({ start }) => start >= offset)
    .map((span) => ({ ...span, start: span.start - offset, end: span.end - offset }));
}

function nodesAfter(nodes: readonly AnalyzedNode[], offset: number): AnalyzedNode[] {
  return spansAfter(nodes, offset).map((node) => {
    const { children, runs, closes } = node;
    return {
      ...node,
      ...(children && { children: nodesAfter(children, offset) }),
      ...(runs && { runs: spansAfter(runs, offset) }),
      ...(closes && { closes: spansAfter(closes, offset) }),
    };
  });
}

/** The reading of a line that was read after `length` characters of opening tags, as one of the line alone. */
export const readingAfter = ({ component, nodes }: MessageReading, length: number): MessageReading => ({
  component,
  nodes: nodesAfter(nodes, length),
});
