import type { Span } from "../model/source.js";
import type { SyntaxNode } from "./syntax.js";

/**
 * What a piece of input is. A `tag` sets or ends a style; `key`, `string`, `number` and `punctuation` are the parts of
 * longer constructs; `invalid` is markup that is refused or falls back to text.
 */
export type TokenKind =
  "text" | "escape" | "tag" | "placeholder" | "punctuation" | "key" | "string" | "number" | "invalid";

/** A classified piece of input, for an editor. */
export interface Token extends Span {
  readonly kind: TokenKind;
}

const TOKEN_KINDS: ReadonlySet<string> = new Set<TokenKind>([
  "text",
  "escape",
  "tag",
  "placeholder",
  "punctuation",
  "key",
  "string",
  "number",
  "invalid",
]);

export const isToken = (kind: string): kind is TokenKind => TOKEN_KINDS.has(kind);

/** Whether a token or a construct is markup that works. */
export const isMarkup = ({ kind }: { kind: string }): boolean =>
  kind !== "text" && kind !== "invalid" && kind !== "placeholder";

/**
 * The outermost tokens of a tree of kinds and spans. A construct that has no tokens counts as a tag. A leaf is a token
 * already, and is not copied.
 */
export function tokensOf(tree: SyntaxNode): Token[] {
  const tokens: Token[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { kind, start, end, children } = node;
    const last = tokens.at(-1);
    if (!isToken(kind) && children) {
      for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]!);
    } else if (kind === "text" && last?.kind === "text") {
      tokens[tokens.length - 1] = { ...last, end };
    } else if (isToken(kind) && !children) {
      tokens.push(node as Token);
    } else {
      tokens.push({ kind: isToken(kind) ? kind : "tag", start, end });
    }
  }
  return tokens;
}
