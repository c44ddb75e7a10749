import type { Span } from "../model/source.js";
import type { SyntaxNode } from "./syntax.js";
import { Excerpt } from "./excerpt.js";

/** The nodes of the markup inside `span`, placed in the whole input. `read` sees the text without its escapes. */
export function syntaxInside(
  input: string,
  { start, end }: Span,
  escapes: RegExp | undefined,
  read: (text: string) => readonly SyntaxNode[],
): SyntaxNode[] {
  const inside = new Excerpt(input).unescaped({ start, end, escapes });
  return read(inside.text).map((node) => ({ kind: node.kind, ...inside.locate(node) }));
}
