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

/** The tokens with text put into every gap, and neighbouring text joined. */
export function covering(tokens: readonly Token[], length: number): Token[] {
  const all: Token[] = [];
  let at = 0;
  for (const token of tokens) {
    if (token.kind === "text" || token.start < at || token.end <= token.start || token.end > length) continue;
    if (token.start > at) all.push({ kind: "text", start: at, end: token.start });
    all.push({ kind: token.kind, start: token.start, end: token.end });
    at = token.end;
  }
  if (at < length) all.push({ kind: "text", start: at, end: length });
  return all;
}

/** Whether a token is markup that works. */
export const isMarkup = ({ kind }: Token): boolean => kind !== "text" && kind !== "invalid" && kind !== "placeholder";
