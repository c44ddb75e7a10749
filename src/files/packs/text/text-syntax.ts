// Whether the target release can read the syntax that a text is written in, and whether we may change that syntax.
import { QUOTED, type DataNode } from "../../../../grammars/data.js";
import type { Span } from "../../../model/source.js";
import { error } from "../../diagnostics.js";
import { asGameReadsJson } from "./game-json.js";
import { newEscapeIn, whyNotOldSnbt } from "../old-snbt.js";
import { isQuotedAt, jsonNode, snbtNode } from "../syntax.js";
import { needsQuotes, standsInOldSnbt, type Found, type Visited } from "./visited-text.js";
import { asJson, withoutBlanks, type Data } from "./write-data.js";

export const NEEDS_QUOTES =
  "text here is read as JSON in a string; write the component as JSON, and put that in quotes";
const NEEDS_NO_QUOTES = "JSON in a string is shown as it is written; write the component without quotes";
const NEEDS_CODES = "JSON is shown here as it is written; write a plain string with § codes";
const NEEDS_JSON = "SNBT is not read here; write the component as JSON";
const NEEDS_SNBT = "SNBT has no escape \\/; write / alone";

/** Commands are read strictly. JSON in a string is read leniently in books, and from 1.20.3 everywhere. */
function isReadLeniently({ isQuoted, site, draft }: Visited): boolean {
  return isQuoted && (draft.context.target.nbtComponents === true || site.surface === "book");
}

/** The component as strict JSON, if the target release's reader of JSON takes it. */
export function jsonThatIsRead(visited: Visited): string | undefined {
  const { edited, draft } = visited;
  const json = asGameReadsJson(edited.source, isReadLeniently(visited));
  return jsonNode(json, draft.context.limits) && json;
}

function isReadAsJson(visited: Visited): boolean {
  const { edited, draft, isQuoted } = visited;
  const isPartOfLargerJson = draft.syntax === "json" && !isQuoted;
  if (isPartOfLargerJson) return true;
  const hasBareMacros = edited.source !== edited.readable;
  if (!hasBareMacros) return jsonThatIsRead(visited) !== undefined;
  return isReadLeniently(visited) || withoutBlanks(asGameReadsJson(edited.source, false)) === asJson(edited, "json");
}

function whyQuotingIsWrong(visited: Visited): string | undefined {
  const { node, draft, isQuoted, spelling } = visited;
  if (spelling === "legacy") return NEEDS_CODES;
  if (isQuoted !== needsQuotes(visited)) return isQuoted ? NEEDS_NO_QUOTES : NEEDS_QUOTES;
  const escape = isQuoted && standsInOldSnbt(visited) ? newEscapeIn(draft.written(node)) : undefined;
  return escape && `SNBT before 1.21.5 does not have the escape ${escape}; write it for the JSON inside the string`;
}

/** Why the quoting or the syntax of a text must change, if it must. */
export function whySyntaxIsWrong(visited: Visited): string | undefined {
  const { edited, draft, spelling } = visited;
  const quoting = whyQuotingIsWrong(visited);
  if (quoting) return quoting;
  if (spelling !== "snbt") return isReadAsJson(visited) ? undefined : NEEDS_JSON;
  if (standsInOldSnbt(visited)) return whyNotOldSnbt(edited);
  const mayHaveJsonEscape = draft.context.target.snbtComponents && edited.source.includes("\\/");
  return mayHaveJsonEscape && !snbtNode(edited.readable, draft.context.limits) ? NEEDS_SNBT : undefined;
}

/** Where a piece of a component stands in the value as it was written, or else the whole value. */
function spanOf(piece: string, { node, draft }: Found): Span {
  const at = draft.written(node).indexOf(piece);
  return at < 0 ? node : { start: node.start + at, end: node.start + at + piece.length };
}

function firstBareWord(node: DataNode, data: Data): DataNode | undefined {
  if (node.type === "string") {
    const isMacro = data.source.slice(node.start, node.end) !== data.readable.slice(node.start, node.end);
    return isQuotedAt(data.source, node.start) || isMacro || node.value === "null" ? undefined : node;
  }
  if (node.type !== "list" && node.type !== "compound") return undefined;
  for (const item of node.type === "list" ? node.value : node.value.map(([, value]) => value)) {
    const word = firstBareWord(item, data);
    if (word) return word;
  }
  return undefined;
}

/** Without a known release, only a string around the text or an old key of an event shows that it was JSON. */
function wasWrittenAsJson({ node, site, draft, isQuoted }: Visited): boolean {
  const { source } = draft.context;
  if (!isQuoted && !site.isArgument) return false;
  if (source) return !source.snbtComponents;
  return isQuoted || /"(?:click|hover)Event"/.test(draft.written(node));
}

const hasBareKey = (data: string): boolean => /\w\s*:/.test(data.replace(new RegExp(QUOTED, "g"), '""'));

/**
 * A bare word in JSON is a mistake or a preprocessor's variable, and would become text in SNBT or in quotes. It is
 * reported, and then the result is true. `mustChange` says that the target release does not read the text as it is.
 */
export function reportsBareWord(visited: Visited, mustChange: boolean): boolean {
  const { node, draft, edited, isQuoted, hasEdits, spelling } = visited;
  const word = wasWrittenAsJson(visited) ? firstBareWord(edited.root, edited) : undefined;
  if (!word) return false;
  // A lenient reader takes the word for a string, and text with bare keys is SNBT that its author has ported.
  if (!mustChange && (isQuoted || hasBareKey(edited.source))) return false;

  const written = edited.source.slice(word.start, word.end);
  const isInPlace = !isQuoted && !hasEdits;
  const span = isInPlace ? { start: node.start + word.start, end: node.start + word.end } : spanOf(written, visited);
  const reason = `${written} is a bare word, which JSON does not have; put it in quotes if it is meant as text`;
  const isRefusedByGame = spelling === "json" && !isQuoted;
  if (isRefusedByGame) draft.report(error("json/syntax", reason), span);
  else draft.block(reason, span);
  return true;
}
