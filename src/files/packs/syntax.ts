// Reads the JSON and SNBT of a pack, and looks up keys in it.
import { characterNamed } from "../../../grammars/character-names.js";
import type { DataNode } from "../../../grammars/data.js";
import { jsonDocument, jsonFileDocument } from "../../../grammars/json.js";
import { GrammarError, run, type Parser, type Settings } from "../../../grammars/combinators/run.js";
import { ANY_RELEASE, snbtDocument } from "../../../grammars/snbt.js";
import { rethrowExhaustion } from "../../core/call.js";
import type { Limits } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import { throwSyntaxError } from "../syntaxes/syntax-error.js";

export type Syntax = "json" | "snbt";
export type StringNode = DataNode & { readonly type: "string" };
export type CompoundNode = DataNode & { readonly type: "compound" };

/** What a `\N{…}` is read as if our short table lacks its name. The game knows every name of Unicode. */
export const UNKNOWN_CHARACTER = "\ufffd";

const anyCharacterNamed = (name: string): string => characterNamed(name) ?? UNKNOWN_CHARACTER;

const grammarOptions = { ...ANY_RELEASE, characterNamed: anyCharacterNamed };

export const grammarSettings = (limits: Limits, from = 0): Settings => ({
  maxDepth: limits.depth,
  grammarOptions,
  from,
});

function tryToRead(grammar: Parser<DataNode>, text: string, limits: Limits): DataNode | undefined {
  try {
    return run(grammar, text, grammarSettings(limits));
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

export const jsonNode = (text: string, limits: Limits): DataNode | undefined => tryToRead(jsonDocument, text, limits);

export const snbtNode = (text: string, limits: Limits): DataNode | undefined => tryToRead(snbtDocument, text, limits);

const COMMENT_OR_TRAILING_COMMA = /\/\/.*|\/\*[^]*?\*\/|,(?=\s*[}\]])/;

/** What is never closed is matched too, or each later `\"` or opening of a comment would search to the end again. */
const STRING_OR_OPEN_COMMENT = /"[^"\\]*(?:\\[^][^"\\]*)*"?|\/\*[^]*/;

const BLANKED_OR_KEPT = new RegExp(`${COMMENT_OR_TRAILING_COMMA.source}|(${STRING_OR_OPEN_COMMENT.source})`, "g");

/** Comments and trailing commas, which the game let pass for years, become spaces. */
export const strictJson = (source: string): string =>
  source.replace(BLANKED_OR_KEPT, (found, kept?: string) => kept ?? found.replace(/[^\r\n]/g, " "));

export function parseJsonFile(source: string, limits: Limits): DataNode {
  try {
    return run(jsonFileDocument, strictJson(source), grammarSettings(limits));
  } catch (error) {
    if (error instanceof GrammarError) throwSyntaxError("JSON", error.reason, source, error.span.start);
    rethrowExhaustion(error);
  }
}

export function valueAt(node: DataNode | undefined, key: string): DataNode | undefined {
  return node?.type === "compound" ? node.value.findLast(([name]) => name === key)?.[1] : undefined;
}

export const isQuotedAt = (source: string, offset: number): boolean => source[offset] === '"' || source[offset] === "'";

/**
 * Where the key of an entry stands, with any quotes. `parsed` is the text that the node was read from. Between one
 * value and the next, both grammars allow only a comma, the key, a colon and white space.
 */
export function keySpanOfEntry(node: CompoundNode, index: number, parsed: string): Span {
  const gapStart = node.value[index - 1]?.[1].end ?? node.start + 1;
  const gap = parsed.slice(gapStart, node.value[index]![1].start);
  return {
    start: gapStart + gap.search(/[^\s,]/),
    end: gapStart + gap.slice(0, gap.lastIndexOf(":")).trimEnd().length,
  };
}

/** Where the key of `valueAt(node, key)` stands, inside any quotes. */
export function keySpanAt(node: DataNode, key: string, parsed: string): Span | undefined {
  if (node.type !== "compound") return undefined;
  const index = node.value.findLastIndex(([name]) => name === key);
  if (index < 0) return undefined;
  const { start, end } = keySpanOfEntry(node, index, parsed);
  return isQuotedAt(parsed, start) ? { start: start + 1, end: end - 1 } : { start, end };
}

export function stringAt(node: DataNode | undefined, key: string): string | undefined {
  const value = valueAt(node, key);
  return value?.type === "string" ? value.value : undefined;
}
