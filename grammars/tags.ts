// The syntax nodes of the two angle-bracket dialects.
import type { Span } from "./run.js";

/** Its text is the span, with escapes still in it. */
export interface TextNode extends Span {
  readonly kind: "text";
}

export interface ArgumentNode extends Span {
  /** Without quotes and escapes. */
  readonly value: string;
}

export interface TagNode extends Span {
  readonly kind: "open" | "close" | "selfClosing";
  readonly name: string;
  readonly args: readonly ArgumentNode[];
}

export type TagSyntax = TextNode | TagNode;

export const NO_ARGUMENTS: readonly ArgumentNode[] = [];

export const textNode = (_: unknown, start: number, end: number): TextNode => ({ kind: "text", start, end });

/** The node for `<name>` or `</name>`. */
export function bareTag(input: string, start: number, end: number): TagNode {
  const closing = input.charCodeAt(start + 1) === 0x2f;
  return {
    kind: closing ? "close" : "open",
    name: input.slice(start + (closing ? 2 : 1), end - 1),
    args: NO_ARGUMENTS,
    start,
    end,
  };
}
