// Questions about the nodes of a reading.
import type { AnalyzedNode } from "../../core/syntax.js";
import { isMarkup } from "../../core/tokens.js";
import { allNodes } from "../../core/tree.js";
import type { Reading } from "./dialect.js";

/** Whether a node is markup that works, and more than an escape. */
export const isStyling = (node: AnalyzedNode): boolean => isMarkup(node) && node.kind !== "escape";

/** A tag, whether it works or not, or a code. */
export type NamedNode = AnalyzedNode & { readonly name: string };

/** Whether a node is a legacy code or a plugin's colour. A tag in angle brackets has a construct around its tokens. */
export const isCode = ({ kind }: AnalyzedNode): boolean => kind === "tag";

/** Whether a node is a tag in angle brackets that works. */
export const isTag = ({ kind }: AnalyzedNode): boolean => kind === "open" || kind === "close" || kind === "selfClosing";

export const closesNothing = ({ closes }: AnalyzedNode): boolean => closes?.length === 0;

/** The nodes that have a name, those in hovers too, by where they start. */
export function namedNodes({ nodes }: Reading): Map<number | undefined, NamedNode> {
  const named = allNodes(nodes).filter((node): node is NamedNode => node.name !== undefined);
  return new Map(named.map((node) => [node.start, node]));
}
