// Cuts JSON into tokens, however broken it is. A string that is never closed ends with its line.
import { createScanner, parseTree, type ParseError } from "jsonc-parser";
import type { Span } from "../../model/source.js";

export interface Token extends Span {
  readonly text: string;
  readonly startsLine: boolean;
  /** That of the line which it stands on. */
  readonly indent: number;
}

/** Without white space and comments. */
export function tokensOf(source: string): Token[] {
  const scanner = createScanner(source, true);
  const tokens: Token[] = [];
  let lastLine = -1;
  let indent = 0;
  for (scanner.scan(); scanner.getTokenOffset() < source.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const end = start + scanner.getTokenLength();
    const startsLine = scanner.getTokenStartLine() !== lastLine;
    if (startsLine) indent = scanner.getTokenStartCharacter();
    lastLine = scanner.getTokenStartLine();
    tokens.push({ start, end, text: source.slice(start, end), startsLine, indent });
  }
  return tokens;
}

export const isOpener = ({ text }: Token): boolean => text === "{" || text === "[";

export const isCloser = ({ text }: Token): boolean => text === "}" || text === "]";

/** Whether it is a whole string, number, boolean or null. */
export function isWholeValue({ text }: Token): boolean {
  const errors: ParseError[] = [];
  parseTree(text, errors);
  return errors.length === 0;
}
