// A macro pastes a string without its quotes, so the string holds source: data, an item, a block or a command.
import { visitArgumentsOf, visitCommand } from "../commands/command.js";
import { visitComponentList } from "../commands/command-arguments.js";
import type { PackContext } from "../context.js";
import { isGoingDown } from "../crossing.js";
import type { Draft } from "../draft.js";
import { mayHoldOldText, UNKNOWN_USE } from "../text/recognize-text.js";
import type { Shape } from "../sites.js";
import type { Cursor } from "./stores.js";
import { jsonNode, snbtNode, type StringNode } from "../syntax.js";
import { insideString, visitData } from "../walk.js";
import type { StoredPlace } from "./stored-values.js";
import { CHARACTERS, type Use } from "./uses.js";

const OUTDATED = "a macro pastes this string into a command, and the text in it is outdated";
const ALSO_USED_OTHERWISE = `${OUTDATED}, but the pack also uses the string in another way`;
const DECLARED_NEW = `${OUTDATED}; if it is from before 1.21.5, name that release with --from-version`;

/** How to read what is pasted in place of one or more words of a command. */
const WORD_VISITORS = new Map<Shape["string"], (content: Draft) => void>([
  ["command", (content) => visitCommand(content, true)],
  ["item", (content) => visitArgumentsOf("give", content)],
  ["block", (content) => visitArgumentsOf("setblock", content)],
  ["components", visitComponentList],
]);

function visitContent(content: Draft, ofString: Cursor): void {
  const { readable, context } = content;
  const cursor = { ...ofString, pastes: (ofString.pastes ?? 0) + 1 };
  const data = jsonNode(readable, context.limits) ?? snbtNode(readable, context.limits);
  if (data) return visitData(data, cursor, content);
  const uses = context.stores.usesAt(cursor);
  const visitWords = uses.map(({ shape }) => WORD_VISITORS.get(shape.string)).find((visit) => visit !== undefined);
  if (visitWords) visitWords(content);
  else if (mayHoldOldText(content.source, content)) content.doubt(UNKNOWN_USE, { start: 0, end: 0 });
}

function whyLeft(uses: readonly Use[], context: PackContext): string | undefined {
  if (isGoingDown(context)) return uses.some(({ pastes }) => pastes === 0) ? ALSO_USED_OTHERWISE : undefined;
  // Only text in the old form is changed here, and the game has no other place for a string with that in it.
  if (uses.includes(CHARACTERS)) return ALSO_USED_OTHERWISE;
  // That the string is source is only inferred from its uses, so it is not rewritten against the pack's own word.
  const saysItIsNew = context.source?.snbtComponents || context.isSourceInferred;
  return saysItIsNew ? DECLARED_NEW : undefined;
}

export function visitPastedString(node: StringNode, { cursor, uses }: StoredPlace, draft: Draft): void {
  const reason = whyLeft(uses, draft.context);
  if (!reason) return insideString(node, draft, (content) => visitContent(content, cursor));
  const content = draft.inner(node.value, "snbt");
  visitContent(content, cursor);
  draft.adoptTexts(content, node);
  const needsChange = content.edits.length > 0 || content.doubts.length > 0;
  if (needsChange) draft.doubt(reason, node);
}
