// The syntax nodes of MiniMessage, Scroll and QuickText.
import type { Span } from "./combinators/run.js";

/** Its text is the span, with escapes still in it. */
export interface TextNode extends Span {
  readonly kind: "text";
  /** It is a placeholder, in which a backslash escapes nothing. */
  readonly isVerbatim?: boolean;
}

/** One argument of a tag. Its span has its quotes. */
export interface ArgumentNode extends Span {
  /** Without quotes and escapes. */
  readonly value: string;
  /** Only QuickText has keys. The span is then that of the value. */
  readonly key?: string;
}

/** A tag as it is written, whether or not its name is known. */
export interface TagNode extends Span {
  readonly kind: "open" | "close" | "selfClosing";
  readonly name: string;
  readonly args: readonly ArgumentNode[];
}

/** The text between tags. */
export interface TagText extends Span {
  readonly kind: "text";
  /** Without its escapes. */
  readonly text: string;
}

export type TagSyntax = TextNode | TagNode;

export const NO_ARGUMENTS: readonly ArgumentNode[] = [];

export const textNode = (_: unknown, start: number, end: number): TextNode => ({ kind: "text", start, end });

const SLASH = 0x2f;

/** The node for `<name>` or `</name>`. */
export function bareTag(input: string, start: number, end: number): TagNode {
  const isClosing = input.charCodeAt(start + 1) === SLASH;
  return {
    kind: isClosing ? "close" : "open",
    name: input.slice(start + (isClosing ? 2 : 1), end - 1),
    args: NO_ARGUMENTS,
    start,
    end,
  };
}
