// A string of JSON in a pack's own data, which is how text is stored before 1.21.5.
import type { DataNode } from "../../../../grammars/data.js";
import { isGoingUp } from "../crossing.js";
import type { Draft } from "../draft.js";
import { dataInString } from "../text/recognize-text.js";
import type { TextSite } from "../sites.js";
import { valueAt, type StringNode } from "../syntax.js";
import { rewriteText } from "../text/text.js";
import { hasWords, isComponent } from "./components.js";
import type { StoredPlace } from "./stored-values.js";
import { CHARACTERS, DECLARED, isOwnShape, isPasted, isTextUse, type Use } from "./uses.js";

const ALSO_USED_AS_STRING =
  "this JSON text is shown literally from 1.21.5, but the pack also needs the strings at its path as they are; " +
  "if this one is only shown, declare the path with text-paths";

const STARTS_LIKE_JSON = /^\s*["{[]/;

/** The value itself goes to a place that takes a string of JSON before 1.21.5. */
const takesJsonString = ({ shape, pastes }: Use): boolean => pastes === 0 && shape.text?.quoted === true;

/** A macro pastes the value where a component stands. A compound gives the same there as a string of JSON. */
const isPastedAsComponent = ({ shape, pastes }: Use): boolean => pastes === 1 && shape.text?.quoted === false;

/**
 * Whether a use could be meant for this string of JSON, and would break if that became a component. Most places of the
 * game take no such string, so a path that is also copied to one holds other values then.
 */
function needsString(use: Use, node: StringNode, draft: Draft): boolean {
  if (use.pastes === 0) return use === CHARACTERS || use.shape.name === "nothing";
  // From 1.21.5, a string of JSON is a sound way to pass text to a macro.
  if (!isGoingUp(draft.context)) return true;
  // `"Hi"` becomes `{text:"Hi"}`, which is the same text, but no longer a string where a macro pastes it as one.
  const isJsonString = node.value.trimStart().startsWith('"');
  return isJsonString && !isPastedAsComponent(use) && !isOwnShape(use.shape);
}

function isJsonComponent(data: DataNode): boolean {
  if (data.type === "list") return data.value.length > 0 && data.value.every(isJsonComponent);
  // Heads and sprites came after text was stored as JSON, so these keys are a record's.
  const hasLaterContent = valueAt(data, "player") !== undefined || valueAt(data, "sprite") !== undefined;
  return hasWords(data) || (isComponent(data) && !hasLaterContent);
}

function holdsJsonText(node: StringNode, draft: Draft): boolean {
  const { source, hasLeftovers } = draft.context;
  const data = dataInString(node.value, draft);
  // From 1.21.5, `'"Hi"'` is a word in quotation marks.
  if (data?.type === "string") return !source?.snbtComponents || hasLeftovers === true;
  return data !== undefined && isJsonComponent(data);
}

/**
 * A string that is only pasted works in every release, so `check` has nothing to say of it. A migration still makes it
 * a component, so that an old pack's text is all in one form afterwards.
 */
function siteOfPastedText(node: StringNode, uses: readonly Use[], draft: Draft): TextSite | undefined {
  const { context } = draft;
  const isMigratingOldPack = !context.isCheck && context.source !== undefined && isGoingUp(context);
  const isPastedAsText = (use: Use): boolean => use.pastes === 1 && isTextUse(use);
  const isOnlyPasted = uses.some(isPastedAsComponent) && uses.every(isPastedAsText);
  return isMigratingOldPack && isOnlyPasted && holdsJsonText(node, draft) ? { place: "data", quoted: true } : undefined;
}

/** Gives false if the string is not used as text, or cannot be JSON. */
export function rewriteJsonString(node: StringNode, { cursor, uses }: StoredPlace, draft: Draft): boolean {
  if (!STARTS_LIKE_JSON.test(node.value)) return false;
  const site = uses.find(takesJsonString)?.shape.text ?? siteOfPastedText(node, uses, draft);
  const isText = holdsJsonText(node, draft);
  // Going up, a piece of JSON is reported as such.
  const isPiece = isGoingUp(draft.context) && !dataInString(node.value, draft);
  if (!site || !(isText || isPiece)) return false;

  const isKnownText = cursor.shape.text !== undefined || uses.includes(DECLARED);
  if (isKnownText || !uses.some((use) => needsString(use, node, draft))) {
    rewriteText(node, { ...site, isStored: true, isPasted: uses.some(isPasted) || uses.includes(CHARACTERS) }, draft);
  } else if (isGoingUp(draft.context) && isText) {
    draft.doubt(ALSO_USED_AS_STRING, node);
  }
  return true;
}
