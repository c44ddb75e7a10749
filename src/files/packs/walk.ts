// The one walker over JSON and SNBT. It follows the table of sites, and goes into text and strings.
import type { DataNode } from "../../../grammars/data.js";
import { applyEdits } from "../edits.js";
import { visitCommand } from "./commands/command.js";
import { visitCopyFunction } from "./commands/copy-function.js";
import { enterValue, isStoredSignLine, SIGN_LINES_MOVED } from "./commands/nbt-paths.js";
import { isGoingDown, mayHaveOldText, staysOld } from "./crossing.js";
import type { Draft } from "./draft.js";
import { requoted } from "./text/escapes.js";
import { moveSignLines, whyUnsupported } from "./moves.js";
import { dataInString, looksLikeText, mayHoldOldText, UNKNOWN_USE } from "./text/recognize-text.js";
import { shapeOfKind, type Shape, type TextSite } from "./sites.js";
import { isNbtComponent, mayBeComponent } from "./storage/components.js";
import { noteStoredText } from "./storage/stored-text.js";
import { mayNeedChange, visitByUse } from "./storage/stored-values.js";
import { surveyValue } from "./storage/survey-values.js";
import { ELEMENT_STEP } from "./storage/steps.js";
import { isWholeStore, type Cursor } from "./storage/stores.js";
import { snbtNode, stringAt, valueAt, type CompoundNode, type StringNode } from "./syntax.js";
import { rewriteText } from "./text/text.js";
import { hasEvent, isOldEventKey, MAY_BE_OLD_EVENT, visitComponent } from "./walk-component.js";

/** Rewrites the content of a string with `visit`. */
export function insideString(node: DataNode | undefined, draft: Draft, visit: (inner: Draft) => void): void {
  if (node?.type !== "string") return;
  const inner = draft.inner(node.value, "snbt");
  visit(inner);
  draft.adopt(inner, node);
  if (inner.edits.length > 0) draft.replace(node, requoted(applyEdits(inner.source, inner.edits), draft.written(node)));
}

export function visitCommandString(node: DataNode | undefined, draft: Draft): void {
  insideString(node, draft, (inner) => visitCommand(inner, true));
}

function visitSnbtString(node: StringNode, cursor: Cursor, draft: Draft): void {
  insideString(node, draft, (inner) => {
    const data = snbtNode(inner.readable, draft.context.limits);
    if (data) inner.inFilter(() => visitData(data, cursor, inner));
    else if (mayHoldOldText(node.value, draft)) inner.doubt(UNKNOWN_USE, node);
  });
}

/** A string whose use is not known is never changed, but it is reported if it looks like JSON text. */
function visitUnknownString(node: StringNode, draft: Draft): void {
  if (!/["{]/.test(node.value)) return;
  const data = mayHaveOldText(draft.context) ? dataInString(node.value, draft) : undefined;
  const isJsonText = looksLikeText(data) || (data?.type === "string" && data.value !== "");
  if (isJsonText || mayHoldOldText(node.value, draft)) draft.doubt(UNKNOWN_USE, node);
}

/** The shape of a place, and those of the places that its value is copied to. */
function shapesAt(node: StringNode, cursor: Cursor, draft: Draft): Shape[] {
  const uses = mayNeedChange(node, cursor, draft) ? draft.context.stores.usesAt(cursor) : [];
  return [cursor.shape, ...uses.filter(({ pastes }) => pastes === 0).map(({ shape }) => shape)];
}

function visitString(node: StringNode, cursor: Cursor, draft: Draft): void {
  const shapes = shapesAt(node, cursor, draft);
  const isSnbt = shapes.some(({ string }) => string === "snbt") && node.value.trimStart().startsWith("{");
  if (isSnbt) visitSnbtString(node, cursor, draft);
  else if (shapes.some(({ string }) => string === "command")) visitCommandString(node, draft);
  else if (!shapes.some(({ name }) => name === "nothing")) visitUnknownString(node, draft);
}

function visitEntry(key: string, value: DataNode, owner: Cursor, draft: Draft): void {
  const { stores, target } = draft.context;
  if (owner.path && isOldEventKey(key) && mayHaveOldText(draft.context)) return draft.doubt(MAY_BE_OLD_EVENT, value);
  if (isStoredSignLine(key, owner, draft)) return draft.block(SIGN_LINES_MOVED, value);
  const cursor = stores.step(owner, key);
  const sitesBefore = draft.siteCount;
  visitData(value, cursor, draft);
  const hasText = draft.siteCount > sitesBefore;
  const reason = hasText && !cursor.path ? whyUnsupported(cursor.shape.name, target) : undefined;
  if (reason) draft.block(reason, value);
}

/** Before 1.21.5 the game reads a stored compound as text only if it is the content of a string that is pasted. */
const mustBeString = (cursor: Cursor, draft: Draft): boolean => staysOld(draft.context) && cursor.pastes === undefined;

/** A compound with a click, a hover or a path to show is a component wherever it is kept, unless it is a record. */
function isEvidentComponent(node: CompoundNode, cursor: Cursor, draft: Draft): boolean {
  if (cursor.shape.name === "nothing" || !(hasEvent(node) || isNbtComponent(node))) return false;
  if (!cursor.path) return true;
  return !mustBeString(cursor, draft) && !isWholeStore(cursor) && mayBeComponent(node);
}

function visitCompound(node: CompoundNode, cursor: Cursor, draft: Draft, replacesBlock: boolean): void {
  if (isEvidentComponent(node, cursor, draft)) {
    draft.noteText(node);
    return visitComponent(node, draft);
  }
  if (cursor.shape.name === "data") visitCopyFunction(node, draft);
  const owner = { ...cursor, shape: shapeOfKind(cursor.shape, (key) => stringAt(node, key)) };
  const firstEdit = draft.edits.length;
  const sitesBefore = draft.siteCount;
  for (const [key, value] of node.value) visitEntry(key, value, owner, draft);
  if (draft.siteCount > sitesBefore && !owner.path) moveSignLines(node, replacesBlock, draft, firstEdit);
}

/** Looks for text inside data that is not itself text. */
function searchData(node: DataNode, cursor: Cursor, draft: Draft, replacesBlock: boolean): void {
  if (node.type === "string") {
    visitString(node, cursor, draft);
  } else if (node.type === "compound") {
    visitCompound(node, cursor, draft, replacesBlock);
  } else if (node.type === "list") {
    const element = draft.context.stores.step(cursor, ELEMENT_STEP);
    for (const item of node.value) visitData(item, element, draft);
  }
}

/** In a pack's own data, a key such as `CustomName` may as well hold a flag or a record. */
function mayBeStoredText(node: DataNode, cursor: Cursor, draft: Draft): boolean {
  if (node.type === "string") return true;
  return looksLikeText(node) && !mustBeString(cursor, draft);
}

function visitText(node: DataNode, cursor: Cursor, site: TextSite, draft: Draft): void {
  const isMergedStyle = cursor.isMerged && node.type === "compound" && !looksLikeText(node);
  if (!isMergedStyle) rewriteText(node, site, draft);
  else if (isGoingDown(draft.context)) enterValue(cursor, node, draft);
  else rewriteText(node, { ...site, isPartial: true }, draft);
}

/** `replacesBlock` says that the data is all that a block will have, and is not merged into what it had. */
export function visitData(node: DataNode, cursor: Cursor, draft: Draft, replacesBlock = false): void {
  if (draft.context.keepsTexts) noteStoredText(node, cursor, draft);
  if (draft.context.isSurvey) surveyValue(node, cursor, draft);
  else if (cursor.path && visitByUse(node, cursor, draft)) return;
  const { text, keys = {} } = cursor.shape;
  if (!text) return searchData(node, cursor, draft, replacesBlock);
  // A book's page, for one, is either text or `{raw, filtered}`.
  const wrapsText = Object.keys(keys).some((key) => valueAt(node, key));
  const isOtherData = cursor.path !== undefined && !mayBeStoredText(node, cursor, draft);
  if (wrapsText || isOtherData) searchData(node, cursor, draft, replacesBlock);
  else visitText(node, cursor, text, draft);
}
