// Questions about the nodes of a reading.
import type { AnalyzedNode } from "../../core/syntax.js";
import { isMarkup } from "../../core/tokens.js";
import { allNodes } from "../../core/tree.js";
import type { Reading } from "./dialect.js";

/** Whether a node is markup that works, and more than an escape. */
export const isStyling = (node: AnalyzedNode): boolean => isMarkup(node) && node.kind !== "escape";

/** Whether a node is a tag that works. */
export const isTag = ({ kind }: AnalyzedNode): boolean => kind === "open" || kind === "close" || kind === "selfClosing";

export const closesNothing = ({ closes }: AnalyzedNode): boolean => closes?.length === 0;

/** The nodes that have a name, those in hovers too, by where they start. */
export function namedNodes({ nodes }: Reading): Map<number | undefined, AnalyzedNode & { name: string }> {
  const named = allNodes(nodes).filter((node): node is AnalyzedNode & { name: string } => node.name !== undefined);
  return new Map(named.map((node) => [node.start, node]));
}
