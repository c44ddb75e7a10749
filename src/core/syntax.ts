import type { Span } from "../model/source.js";
import { rethrowExhaustion, startReading } from "./call.js";
import type { FormatWith } from "./format-table.js";
import type { ReadOptions } from "./options.js";
import { isToken, type Token } from "./tokens.js";

/**
 * A part of the input. Its `kind` is a `TokenKind`, or the name of a construct that is made of tokens, such as `open`
 * for an opening tag. Its children, if it has any, cover it from end to end. A token has children where it holds more
 * markup, as the argument of a hover does.
 */
export interface SyntaxNode extends Span {
  readonly kind: string;
  readonly children?: readonly SyntaxNode[];
}

interface Branch extends SyntaxNode {
  children?: SyntaxNode[];
}

function fillUpTo(parent: Branch, end: number): SyntaxNode[] {
  const children = (parent.children ??= []);
  const start = children.at(-1)?.end ?? parent.start;
  if (start < end) children.push({ kind: "text", start, end });
  return children;
}

function flatten(nodes: readonly SyntaxNode[], flat: SyntaxNode[]): SyntaxNode[] {
  for (const node of nodes) {
    if (node.kind !== "text" && node.end > node.start) flat.push(node);
    if (node.children) flatten(node.children, flat);
  }
  return flat;
}

/** The tree of some nodes: each is a child of the one that it lies in, and text fills every gap. */
function syntaxTree(nodes: readonly SyntaxNode[], length: number): SyntaxNode {
  const root: Branch = { kind: "message", start: 0, end: length, children: [] };
  const open = [root];
  const close = (): void => {
    const branch = open.pop()!;
    if (branch.children) fillUpTo(branch, branch.end);
  };
  for (const { kind, start, end } of flatten(nodes, []).sort((a, b) => a.start - b.start || b.end - a.end)) {
    while (open.length > 1 && open.at(-1)!.end <= start) close();
    const parent = open.at(-1)!;
    const repeatsParent = parent.kind === kind && parent.start === start && parent.end === end;
    if (start < 0 || end > parent.end || repeatsParent) continue;
    const node = { kind, start, end };
    fillUpTo(parent, start).push(node);
    open.push(node);
  }
  while (open.length > 0) close();
  return root;
}

/** The outermost tokens of a tree. */
export function tokensOf(tree: SyntaxNode): Token[] {
  const tokens: Token[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { kind, start, end, children } = node;
    const last = tokens.at(-1);
    if (!isToken(kind) && children) for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]!);
    else if (kind === "text" && last?.kind === "text") tokens[tokens.length - 1] = { ...last, end };
    else tokens.push({ kind: isToken(kind) ? kind : "tag", start, end });
  }
  return tokens;
}

/**
 * The nodes of the markup inside `span`, placed in the whole input. Each match of `escapes` stands for its own last
 * character, and is replaced by it before `read` sees the text.
 */
export function syntaxInside(
  input: string,
  span: Span,
  escapes: RegExp | undefined,
  read: (text: string) => readonly SyntaxNode[],
): SyntaxNode[] {
  const raw = input.slice(span.start, span.end);
  const places: number[] = [];
  let at = 0;
  for (const { 0: found, index } of escapes ? raw.matchAll(escapes) : []) {
    while (at <= index) places.push(at++);
    at = index + found.length;
  }
  while (at <= raw.length) places.push(at++);
  return read(escapes ? raw.replace(escapes, (found) => found.at(-1)!) : raw).map(({ kind, start, end }) => ({
    kind,
    start: span.start + places[start]!,
    end: span.start + places[end]!,
  }));
}

export function readSyntax({ syntax }: FormatWith<"syntax">, input: string, options: ReadOptions): SyntaxNode {
  try {
    return syntaxTree(syntax(input, options, startReading(input, options)), input.length);
  } catch (error) {
    rethrowExhaustion(error);
  }
}
