// The closers of the tags that are open at a cursor.
import type { Catalogue } from "../../core/catalogue.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { NamedNode } from "../../files/configs/nodes.js";
import type { Cursor, Offer } from "./cursor.js";

/** A gradient that is written letter by letter leaves a tag open for each letter, and nobody closes those. */
const MOST_OPEN_TAGS = 32;

const opensStyle = (node: AnalyzedNode): node is NamedNode =>
  node.kind === "open" && node.name !== undefined && (node.effect === "style" || node.effect === "paint");

/** The nodes of the message that a character is in. An argument with markup, such as a hover's, is a message of its own. */
function nodesAround(offset: number, cursor: Cursor): readonly AnalyzedNode[] {
  const argument = cursor.pathTo(offset).findLast(({ kind }) => kind === "string");
  return argument ? (argument.children ?? []) : cursor.nodes;
}

/** The tags that are open before the character that was typed last, innermost first. */
function openTags(cursor: Cursor): NamedNode[] {
  const last = cursor.at - 1;
  const earlier = nodesAround(last, cursor).filter(({ end }) => end <= last);
  const closedStarts = new Set(earlier.flatMap(({ closes = [] }) => closes.map(({ start }) => start)));
  return earlier
    .filter(opensStyle)
    .filter(({ start }) => !closedStarts.has(start))
    .reverse();
}

export function closersAt(cursor: Cursor, catalogue: Catalogue): Offer[] {
  if (!catalogue.closers) return [];
  const names = new Set(openTags(cursor).map(({ name }) => name));
  return [...names]
    .slice(0, MOST_OPEN_TAGS)
    .flatMap((name) => catalogue.closers!(name).map((markup) => ({ markup, detail: `ends ${name}` })))
    .flatMap((closer): Offer | [] => {
      const start = cursor.typedStartOf(closer.markup);
      return start !== undefined && cursor.canStartMarkup(start) ? { ...closer, kind: "closer", start } : [];
    });
}
