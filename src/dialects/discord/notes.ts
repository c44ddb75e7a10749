// What Discord's nodes say about themselves.
import type { DiscordNode } from "../../../grammars/discord.js";
import type { MessageNotes } from "../../core/message-notes.js";
import { textOf, type Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { inherit, isUnstyled, type Style } from "../../model/style.js";
import type { Names } from "./mentions.js";
import { linkStyle, runsOfNodes, shownText, spoilerStyle, visible } from "./runs.js";

/** Code has as many backticks after it as before it, and at least one character between them. */
function insideBackticks(source: string, { start, end }: Span): Span {
  let count = 0;
  while (source[start + count] === "`" && source[end - 1 - count] === "`" && 2 * count + 2 < end - start) count++;
  return { start: start + count, end: end - count };
}

export class NodeNotes {
  constructor(
    private readonly notes: MessageNotes,
    private readonly names: Names,
  ) {}

  note(nodes: readonly DiscordNode[], style: Style): void {
    for (const node of nodes) this.noteNode(node, style);
  }

  private noteNode(node: DiscordNode, style: Style): void {
    const { notes, names } = this;
    const name = names.of(node);
    if (name) return this.noteInsertion(node, name, style);
    switch (node.kind) {
      case "text":
        return notes.text(node, shownText(node).length);
      case "code":
        notes.markup({ kind: "code", start: node.start, end: node.end, name: "code" });
        return notes.text(insideBackticks(notes.source.text, node), shownText(node).length);
      case "emoji":
      case "timestamp":
        return this.noteInsertion(node, textOf(shownText(node)), style);
      case "link":
        return this.noteLink(node, style);
      case "spoiler":
        return this.noteEnclosing(node, node.content, spoilerStyle(runsOfNodes(node.content, names)), style);
      default:
        return this.noteEnclosing(node, node.content, { [node.kind]: true }, style);
    }
  }

  private noteInsertion({ kind, start, end }: DiscordNode, inserts: Component, style: Style): void {
    const name = kind === "text" ? "mention" : kind;
    this.notes.markup({ kind: "tag", start, end, name, effect: "insert", inserts, style });
  }

  private noteEnclosing(node: DiscordNode, content: readonly DiscordNode[], sets: Style, style: Style): void {
    const { kind, start, end } = node;
    this.notes.markup({ kind, start, end, name: kind, ...(!isUnstyled(sets) && { effect: "style", sets }) });
    this.note(content, inherit(sets, style));
  }

  private noteLink(node: DiscordNode & { kind: "link" }, style: Style): void {
    const { url, label, start, end } = node;
    if (label) return this.noteEnclosing(node, label, linkStyle(url), style);
    // An address on its own is shown as text, and its style has the click.
    this.notes.markup({ kind: "string", start, end, name: "link" });
    this.notes.text(node, visible(url).length);
  }
}
