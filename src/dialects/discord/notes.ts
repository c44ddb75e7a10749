// What Discord's nodes say about themselves.
import type { DiscordNode } from "../../../grammars/discord.js";
import type { MessageNotes } from "../../core/message-notes.js";
import { textOf } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { inherit, isUnstyled, type Style } from "../../model/style.js";
import { linkStyle, runsOfNodes, shownText, spoilerStyle, visible } from "./runs.js";

/** Code has as many backticks after it as before it, and at least one character between them. */
function insideBackticks(source: string, { start, end }: Span): Span {
  let count = 0;
  while (source[start + count] === "`" && source[end - 1 - count] === "`" && 2 * count + 2 < end - start) count++;
  return { start: start + count, end: end - count };
}

function noteEnclosing(
  { kind, start, end }: DiscordNode,
  content: readonly DiscordNode[],
  sets: Style,
  style: Style,
  notes: MessageNotes,
): void {
  notes.markup({ kind, start, end, name: kind, ...(!isUnstyled(sets) && { effect: "style", sets }) });
  noteNodes(content, inherit(sets, style), notes);
}

function noteLink(node: DiscordNode & { kind: "link" }, style: Style, notes: MessageNotes): void {
  const { url, label, start, end } = node;
  if (label) return noteEnclosing(node, label, linkStyle(url), style, notes);
  // An address on its own is shown as text, and its style has the click.
  notes.markup({ kind: "string", start, end, name: "link" });
  notes.text(node, visible(url).length);
}

function noteNode(node: DiscordNode, style: Style, notes: MessageNotes): void {
  const { kind, start, end } = node;
  switch (node.kind) {
    case "text":
      return notes.text(node, shownText(node).length);
    case "code":
      notes.markup({ kind, start, end, name: kind });
      return notes.text(insideBackticks(notes.source.text, node), shownText(node).length);
    case "emoji":
    case "timestamp": {
      const inserts = textOf(shownText(node));
      return notes.markup({ kind: "tag", start, end, name: kind, effect: "insert", inserts, style });
    }
    case "link":
      return noteLink(node, style, notes);
    case "spoiler":
      return noteEnclosing(node, node.content, spoilerStyle(runsOfNodes(node.content)), style, notes);
    default:
      return noteEnclosing(node, node.content, { [kind]: true }, style, notes);
  }
}

export function noteNodes(nodes: readonly DiscordNode[], style: Style, notes: MessageNotes): void {
  for (const node of nodes) noteNode(node, style, notes);
}
