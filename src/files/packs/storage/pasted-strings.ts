// A macro pastes a string without its quotes, so the string holds source: data, an item, a block or a command.
import { visitArgumentsOf, visitCommand } from "../command.js";
import { visitComponentList } from "../command-arguments.js";
import { isGoingDown } from "../crossing.js";
import type { Draft } from "../draft.js";
import { mayHoldOldText, UNKNOWN_USE } from "../recognize-text.js";
import type { Shape } from "../sites.js";
import type { Cursor } from "../stores.js";
import { jsonNode, snbtNode, type StringNode } from "../syntax.js";
import { insideString, visitData } from "../walk.js";
import { CHARACTERS, isOwnShape, useOf, type Use } from "./uses.js";

const ALSO_USED_OTHERWISE =
  "a macro pastes this string, and the text in it is outdated, but the pack also uses the string in another way";

/** How to read what is pasted in place of one or more words of a command. */
const WORD_VISITORS = new Map<Shape["string"], (content: Draft) => void>([
  ["command", (content) => visitCommand(content, true)],
  ["item", (content) => visitArgumentsOf("give", content)],
  ["block", (content) => visitArgumentsOf("setblock", content)],
  ["components", visitComponentList],
]);

/** The uses of a string's content, once a macro has taken off the quotes. */
function usesOfContent(uses: readonly Use[]): Use[] {
  return uses
    .filter(({ pastes }) => pastes > 0)
    .map(({ shape, pastes }) => useOf(shape, pastes - 1))
    .filter(({ shape, pastes }) => pastes > 0 || !isOwnShape(shape));
}

function visitContent(content: Draft, cursor: Required<Cursor>): void {
  const { readable, context } = content;
  const uses = usesOfContent(cursor.own.uses);
  const data = jsonNode(readable, context.limits) ?? snbtNode(readable, context.limits);
  if (data) return visitData(data, { ...cursor, own: { ...cursor.own, uses } }, content);
  const visitWords = uses.map(({ shape }) => WORD_VISITORS.get(shape.string)).find((visit) => visit !== undefined);
  if (visitWords) visitWords(content);
  else if (mayHoldOldText(content.source, content)) content.doubt(UNKNOWN_USE, { start: 0, end: 0 });
}

/** Going up, only text in the old form is changed, and the game has no other place for such a string. */
function hasOtherUse({ own: { uses } }: Required<Cursor>, { context }: Draft): boolean {
  return isGoingDown(context) ? uses.some(({ pastes }) => pastes === 0) : uses.includes(CHARACTERS);
}

export function visitPastedString(node: StringNode, cursor: Required<Cursor>, draft: Draft): void {
  if (!hasOtherUse(cursor, draft)) return insideString(node, draft, (content) => visitContent(content, cursor));
  const content = draft.inner(node.value, "snbt");
  visitContent(content, cursor);
  const needsChange = content.edits.length > 0 || content.doubts.length > 0;
  if (needsChange) draft.doubt(ALSO_USED_OTHERWISE, node);
}
