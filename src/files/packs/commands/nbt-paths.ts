// Follows an NBT path to the place that it names, and moves or reports a path to text that the target release lacks.
import { looseNbtPath, type PathNode } from "../../../../grammars/nbt-path.js";
import type { Span } from "../../../model/source.js";
import { CommandReader } from "./command-reader.js";
import { isGoingDown, mayHaveOldText } from "../crossing.js";
import type { Draft } from "../draft.js";
import { SIGN_LINE, whyUnsupported } from "../moves.js";
import { COMPONENT_KEYS, hasOnlyComponentKeys } from "../storage/components.js";
import { reportOnce, USED_IN_PARTS } from "../storage/plain-components.js";
import { ANY_KEY, ELEMENT_STEP, patternOf } from "../storage/steps.js";
import { IN_PARTS, isTextUse } from "../storage/uses.js";
import { cursorOf, type Cursor } from "../storage/stores.js";
import { isOldEventKey, MAY_BE_OLD_EVENT } from "../walk-component.js";
import { visitData } from "../walk.js";

/** Where a path leads. */
export interface PathEnd {
  readonly place: Cursor;
  /** Why the target release has no such path, if it has none. */
  readonly whyMissing?: string;
}

/** `remove` takes a line out of a sign's list of four, where it used to leave an empty line. */
export type PathAccess = "read" | "write" | "remove";

export const SIGN_LINES_MOVED = "signs keep their lines in front_text.messages from 1.20";

function isStoredText(cursor: Cursor, { context: { stores } }: Draft): boolean {
  return (
    stores.usesAt(cursor).some((use) => isTextUse(use) && use.pastes === 0) || stores.kindsAt(cursor).has("gameText")
  );
}

/** For a command that goes inside the value at a place: by a path, a filter, `append` or `merge`. */
export function enterValue(cursor: Cursor, span: Span, draft: Draft): void {
  const { context } = draft;
  if (!isGoingDown(context)) return;
  context.stores.noteUse(cursor, IN_PARTS);
  if (context.isSurvey) return;
  if (cursor.shape.text?.quoted) {
    draft.doubt("before 1.21.5 this text is one string of JSON, which has no parts to read or change", span);
  } else if (isStoredText(cursor, draft)) {
    reportOnce(USED_IN_PARTS, cursor, span, draft);
  }
}

function stepOf(node: PathNode, draft: Draft): string | undefined {
  if (node.kind !== "key") return node.kind === "element" ? ELEMENT_STEP : undefined;
  const key = { start: node.start, end: node.filter?.start ?? node.end };
  return draft.hasMacro(key) ? patternOf(draft.written(key).replace(/^["']|["']$/g, "")) : node.name;
}

const mayEnterComponent = (step: string): boolean =>
  step === ELEMENT_STEP || step === ANY_KEY || COMPONENT_KEYS.has(step);

/** Reports a step into text that has no such part in the target release. */
function visitStep(step: string, holder: Cursor, path: Span, draft: Draft): void {
  if (mayEnterComponent(step)) enterValue(holder, path, draft);
  if (holder.path && isOldEventKey(step) && mayHaveOldText(draft.context)) draft.doubt(MAY_BE_OLD_EVENT, path);
}

function visitFilter({ filter }: PathNode, cursor: Cursor, draft: Draft): void {
  if (!filter) return;
  // A filter must stay a compound, so it cannot become a string of JSON with the text that it tests.
  if (hasOnlyComponentKeys(filter) && isGoingDown(draft.context)) enterValue(cursor, filter, draft);
  else draft.inFilter(() => visitData(filter, cursor, draft));
}

const isOldSignLine = (key: string, { context: { source, target } }: Draft): boolean =>
  SIGN_LINE.test(key) && target.signSides === true && !source?.signSides;

/** A key of the pack's own data is a line of an old sign only if the pack copies its holder to or from a block. */
export function isStoredSignLine(key: string, holder: Cursor, draft: Draft): boolean {
  if (!holder.path || !isOldSignLine(key, draft)) return false;
  const { stores } = draft.context;
  return stores.kindsAt(holder).has("unknown") || stores.usesAt(holder).some(({ shape }) => shape.name === "data");
}

/** Moves a path to a line of an old sign, or gives the reason why it must stay. */
function moveSignLine(node: PathNode, holder: Cursor, isMovable: boolean, draft: Draft): string | undefined {
  if (node.kind !== "key" || !isOldSignLine(node.name, draft)) return undefined;
  if (holder.path) return isStoredSignLine(node.name, holder, draft) ? SIGN_LINES_MOVED : undefined;
  if (holder.shape.name !== "data") return undefined;
  if (!isMovable) return SIGN_LINES_MOVED;
  const newPath = `front_text.messages[${Number(node.name.at(-1)) - 1}]`;
  draft.replace(node, newPath);
  draft.noteOutdated(`${node.name} is now ${newPath}`, node);
  return undefined;
}

/** Why the target release lacks the data at a place of the game, if the source release has it. */
function whyGone({ shape, path }: Cursor, { context: { source, target } }: Draft): string | undefined {
  const isInSource = source === undefined || whyUnsupported(shape.name, source) === undefined;
  return isInSource && !path ? whyUnsupported(shape.name, target) : undefined;
}

/** Whether a path leads to text, and the target release has no such path. */
export function isMissingText({ place: { shape }, whyMissing }: PathEnd): boolean {
  if (whyMissing === SIGN_LINES_MOVED) return true;
  return whyMissing !== undefined && (shape.text !== undefined || shape.element !== undefined);
}

export function visitPathAt(offset: number, root: Cursor, access: PathAccess, reader: CommandReader): PathEnd {
  const { draft } = reader;
  const path = reader.parse(looseNbtPath, offset);
  if (!path) return { place: cursorOf("own") };
  const span = { start: offset, end: path.end };
  let place = root;
  let whyMissing: string | undefined;
  for (const node of path.value) {
    const step = stepOf(node, draft);
    if (step !== undefined) {
      visitStep(step, place, span, draft);
      const isMovable = place === root && access !== "remove";
      whyMissing ??= moveSignLine(node, place, isMovable, draft);
      place = draft.context.stores.step(place, step);
      whyMissing ??= whyGone(place, draft);
    }
    visitFilter(node, place, draft);
  }
  const end = { place, whyMissing };
  // A write is reported with its value, which is then left as it is.
  if (isMissingText(end) && access !== "write") draft.doubt(whyMissing!, span);
  return end;
}

/** For a draft that is one NBT path. */
export const visitPath = (root: Cursor, draft: Draft): Cursor =>
  visitPathAt(0, root, "read", new CommandReader(draft, true)).place;
