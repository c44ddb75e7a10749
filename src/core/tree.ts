// Makes a tree of the nodes that a format lists, in which each is a child of the one that it lies in.
import { withoutSpareRoom } from "../../grammars/combinators/lists.js";
import { sameStyle } from "../model/equality.js";
import type { Span } from "../model/source.js";
import { NO_STYLE, type Mutable, type Style } from "../model/style.js";
import type { AnalyzedNode } from "./syntax.js";

type Branch = Mutable<AnalyzedNode> & { children?: Branch[] };
type StyledSpan = Span & { readonly style: Style };

/** Sorts spans by their start, and an outer one before those inside it. */
export const inReadingOrder = (a: Span, b: Span): number => a.start - b.start || b.end - a.end;

/** The nodes and all that they hold, as one list. */
export function allNodes(nodes: readonly AnalyzedNode[], list: AnalyzedNode[] = []): AnalyzedNode[] {
  for (const node of nodes) {
    list.push(node);
    if (node.children) allNodes(node.children, list);
  }
  return list;
}

/** Fills the gap after a node's last child with text, and gives its children. */
function fillUpTo(parent: Branch, end: number): Branch[] {
  const children: Branch[] = (parent.children ??= []);
  const start = children.length > 0 ? children[children.length - 1]!.end : parent.start;
  if (start < end) children.push({ kind: "text", start, end });
  return children;
}

/** The open branch that has the same kind and span as a node. */
function twinOf({ kind, start, end }: AnalyzedNode, open: readonly Branch[]): Branch | undefined {
  for (let level = open.length - 1; level >= 0; level--) {
    const branch = open[level]!;
    if (branch.start !== start || branch.end !== end) return undefined;
    if (branch.kind === kind) return branch;
  }
  return undefined;
}

/** The nodes that give a tree its shape, from the last to the first. It empties `nodes`. */
function takeMarkup(nodes: AnalyzedNode[]): AnalyzedNode[] {
  const markup = allNodes(nodes).filter(({ kind, start, end }) => kind !== "text" && start >= 0 && end > start);
  nodes.length = 0;
  return markup.sort(inReadingOrder).reverse();
}

/**
 * `copy` makes the tree's own node, without children, of one that is listed. The list is emptied and each node is let go
 * once it is copied, so that a large message is not in memory twice.
 */
function buildTree(nodes: AnalyzedNode[], length: number, copy: (node: AnalyzedNode) => Branch): Branch {
  const root: Branch = { kind: "message", start: 0, end: length, children: [] };
  const open = [root];
  function closeInnermost(): void {
    const branch = open.pop()!;
    if (branch.children) branch.children = withoutSpareRoom(fillUpTo(branch, branch.end));
  }

  const markup = takeMarkup(nodes);
  for (let node = markup.pop(); node; node = markup.pop()) {
    while (open.length > 1 && open[open.length - 1]!.end <= node.start) closeInnermost();
    const parent = open[open.length - 1]!;
    if (node.end > parent.end) continue;
    const branch = copy(node);
    const twin = twinOf(node, open);
    if (twin) {
      Object.assign(twin, branch);
    } else {
      fillUpTo(parent, node.start).push(branch);
      open.push(branch);
    }
  }
  while (open.length > 0) closeInnermost();
  return root;
}

/** The tree of kinds and spans alone. It empties `nodes`. */
export const syntaxTree = (nodes: AnalyzedNode[], length: number): AnalyzedNode =>
  buildTree(nodes, length, ({ kind, start, end }) => ({ kind, start, end }));

function withoutChildren(node: AnalyzedNode): Branch {
  // In V8, a copy that is made by a spread gets a hidden class of its own when a field is added, which triples its size.
  const branch = Object.assign({}, node) as Branch;
  if (branch.children) delete branch.children;
  return branch;
}

function styledTexts(nodes: readonly AnalyzedNode[]): StyledSpan[] {
  const isStyledText = (node: AnalyzedNode): node is AnalyzedNode & StyledSpan => node.kind === "text" && !!node.style;
  return allNodes(nodes).filter(isStyledText).sort(inReadingOrder);
}

/** The same tree with all that is known of each node. If the reader gave up, the input is shown as written. */
export function analyzedTree(
  nodes: AnalyzedNode[],
  length: number,
  { isShownAsWritten }: { isShownAsWritten: boolean },
): AnalyzedNode {
  const styler = new TextStyler(styledTexts(nodes), isShownAsWritten);
  const root = buildTree(nodes, length, withoutChildren);
  styler.visit(root.children!);
  return root;
}

/** Gives the leaves of a tree, in order, the styles of the stretches that overlap them. */
class TextStyler {
  private next = 0;

  constructor(
    private readonly stretches: readonly StyledSpan[],
    private readonly isShownAsWritten: boolean,
  ) {}

  visit(nodes: readonly Branch[]): void {
    for (const node of nodes) {
      if (node.children) this.visit(node.children);
      else if (!node.effect) this.style(node);
    }
  }

  private style(leaf: Branch): void {
    const { stretches } = this;
    while (this.next < stretches.length && stretches[this.next]!.end <= leaf.start) this.next++;
    const first = stretches[this.next];
    if (!first || first.start >= leaf.end) {
      if (this.isShownAsWritten && leaf.kind === "text") leaf.style = NO_STYLE;
      return;
    }
    leaf.style = first.style;
    if (first.end >= leaf.end) return;
    const runs = this.runsIn(leaf);
    if (runs.length > 1) leaf.runs = runs;
  }

  /** Text that is shown twice, as the body of a template can be, keeps the style that it has first. */
  private runsIn(leaf: Span): StyledSpan[] {
    const runs: Mutable<StyledSpan>[] = [];
    for (let at = this.next; at < this.stretches.length && this.stretches[at]!.start < leaf.end; at++) {
      const stretch = this.stretches[at]!;
      const last = runs.at(-1);
      const start = Math.max(stretch.start, last?.end ?? leaf.start);
      const end = Math.min(stretch.end, leaf.end);
      if (end <= start) continue;
      if (last && sameStyle(last.style, stretch.style)) last.end = end;
      else runs.push({ start, end, style: stretch.style });
    }
    return runs;
  }
}
