import type { Span } from "../model/source.js";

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
