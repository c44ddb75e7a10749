import type { Component } from "../model/component.js";
import type { Span } from "../model/source.js";
import type { Style } from "../model/style.js";

/**
 * A part of the input. Its `kind` is a `TokenKind`, or the name of a construct that is made of tokens, such as `open`
 * for an opening tag. Its children, if it has any, cover it from end to end. A token has children where it holds more
 * markup, as the argument of a hover does.
 */
export interface SyntaxNode extends Span {
  readonly kind: string;
  readonly children?: readonly SyntaxNode[];
}

/**
 * What markup does. `style` sets parts of the style, `paint` gives each character a colour of its own, `close` ends
 * earlier markup, `reset` ends all of it, and `insert` adds content, such as a line break or a translation.
 */
export type MarkupEffect = "style" | "paint" | "close" | "reset" | "insert";

/** A node of the syntax tree, with what it means. */
export interface AnalyzedNode extends SyntaxNode {
  readonly children?: readonly AnalyzedNode[];
  /**
   * For text, and for whatever else is shown as text: the style of its first character. For markup that changes the
   * style of what follows it: the style in force after it.
   */
  readonly style?: Style;
  /** For text that has more than one style, as in a gradient: each stretch of it. */
  readonly runs?: readonly (Span & { readonly style: Style })[];
  /** A tag's name as it is written, even if there is no such tag, or what a code stands for, such as `red`. */
  readonly name?: string;
  /** Set on a tag whose name the dialect does not have. */
  readonly unknown?: boolean;
  /** What it does. Markup that does nothing has none. */
  readonly effect?: MarkupEffect;
  /** The parts of the style that it sets. */
  readonly sets?: Style;
  /** The content that it adds. */
  readonly inserts?: Component;
  /** The earlier markup that it ends. For a closing tag that matches nothing, this is empty. */
  readonly closes?: readonly Span[];
  /** Where markup acts: the length of the text that its message shows before it. Other content counts as 1. */
  readonly textOffset?: number;
  /**
   * Set if the spelling of its value decides what it does, as when MineDown tells a link from hover text. A placeholder
   * there may turn it into other markup.
   */
  readonly inferred?: boolean;
}
