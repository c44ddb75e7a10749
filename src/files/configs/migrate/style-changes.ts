// A migration keeps each change of style that the author wrote, where they wrote it. A change may seem to do nothing,
// but a plugin puts a prefix before the message, fills its placeholders, splits it and appends to it.
import { lengthOfRun } from "../../../core/message-notes.js";
import type { StyleChange } from "../../../core/options.js";
import type { AnalyzedNode } from "../../../core/syntax.js";
import { restyled, textOf, type Component } from "../../../model/component.js";
import { sameStyle } from "../../../model/equality.js";
import { inherit, type Style, type StyleField } from "../../../model/style.js";

const changesStyle = ({ effect }: AnalyzedNode): boolean =>
  effect === "style" || effect === "close" || effect === "reset";

/** Markup with no text between it. */
interface MarkupGroup {
  readonly textOffset: number;
  readonly nodes: AnalyzedNode[];
}

/** The markup that changes the style, in order. */
function markupGroups(nodes: readonly AnalyzedNode[]): MarkupGroup[] {
  const groups: MarkupGroup[] = [];
  for (const node of nodes) {
    const { textOffset } = node;
    if (textOffset === undefined || !changesStyle(node)) continue;
    const last = groups.at(-1);
    if (last?.textOffset === textOffset) last.nodes.push(node);
    else groups.push({ textOffset, nodes: [node] });
  }
  return groups;
}

/** What a group of markup amounts to, when it leads from one style to another. */
function changeOf(
  markup: readonly AnalyzedNode[],
  from: Style | undefined,
  to: Style,
  startsLine: boolean,
): StyleChange {
  let fields: StyleField[] = [];
  let resets = false;
  for (const { effect, sets } of markup) {
    if (effect === "reset") {
      resets = true;
      fields = [];
    }
    for (const field in sets) fields.push(field as StyleField);
  }
  // A closing tag that changes nothing still ends whatever colour a placeholder before it has brought.
  if (fields.length === 0 && from && to.color && sameStyle(from, to)) fields.push("color");
  return { fields, resets, startsLine };
}

/** The style that the markup at the very end of a message leaves for the text that is appended. */
export function styleLeftOpen(nodes: readonly AnalyzedNode[], lastRun: Component | undefined): Style | undefined {
  const last = nodes.at(-1);
  if (!last?.style || !changesStyle(last)) return undefined;
  // Inside a gradient no colour is in force, so a decoration there keeps that of the last character.
  const isOnlyDecoration = nodes.every((node) => node.textOffset !== last.textOffset || node.effect === "style");
  const color = isOnlyDecoration ? lastRun?.style.color : undefined;
  return color ? inherit(last.style, { color }) : last.style;
}

export class StyleChanges {
  /** By the identity of a style object. Each run that follows a change gets a new one, and writers pass it on as it is. */
  private readonly byStyle = new Map<Style, StyleChange>();

  /** `literalBreak` is what stands in the text for a backslash and `n`. */
  constructor(private readonly literalBreak: string | undefined) {}

  /** For the writer's option of this name. */
  changeBefore(part: Component): StyleChange | undefined {
    return this.byStyle.get(part.style);
  }

  /** The runs of a message, cut wherever one of its nodes changes the style. */
  attachTo(runs: readonly Component[], nodes: readonly AnalyzedNode[]): Component[] {
    const groups = markupGroups(nodes);
    const pieces: Component[] = [];
    let next = 0;
    let offset = 0;
    let startsLine = false;
    for (const piece of cutAt(runs, groups)) {
      if (groups[next]?.textOffset === offset) {
        const style = { ...piece.style };
        this.byStyle.set(style, changeOf(groups[next++]!.nodes, pieces.at(-1)?.style, style, startsLine));
        pieces.push(restyled(piece, style));
      } else {
        pieces.push(piece);
      }
      offset += lengthOfRun(piece);
      startsLine = piece.type === "text" && this.endsAtLineStart(piece.text, startsLine);
    }
    return pieces;
  }

  /** Spaces do not count, so an indented line starts after them too. */
  private endsAtLineStart(text: string, startsAtOne: boolean): boolean {
    let end = text.length;
    while (text[end - 1] === " ") end--;
    if (end === 0) return startsAtOne;
    return text[end - 1] === "\n" || (this.literalBreak !== undefined && text.endsWith(this.literalBreak, end));
  }
}

/** The runs, with one starting at each group of markup. */
function cutAt(runs: readonly Component[], groups: readonly MarkupGroup[]): Component[] {
  const pieces: Component[] = [];
  let next = 0;
  let runStart = 0;
  for (const run of runs) {
    const runEnd = runStart + lengthOfRun(run);
    let from = 0;
    for (; next < groups.length && groups[next]!.textOffset < runEnd; next++) {
      const cut = groups[next]!.textOffset - runStart;
      if (cut <= from || run.type !== "text") continue;
      pieces.push(textOf(run.text.slice(from, cut), run.style));
      from = cut;
    }
    pieces.push(from > 0 && run.type === "text" ? textOf(run.text.slice(from), run.style) : run);
    runStart = runEnd;
  }
  return pieces;
}
