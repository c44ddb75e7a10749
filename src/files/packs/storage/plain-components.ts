// A component in a pack's own data, on the way to a release before 1.21.5. Any string could be one, and as JSON it is
// of no use for anything else. So it is converted only if all that the pack does with its path agrees.
import type { DataNode } from "../../../../grammars/data.js";
import type { Draft } from "../draft.js";
import type { TextSite } from "../sites.js";
import type { Cursor } from "./stores.js";
import { rewriteText } from "../text/text.js";
import { isComponent, isStyledComponent } from "./components.js";
import type { StoredPlace } from "./stored-values.js";
import { CHARACTERS, DECLARED, IN_PARTS, isOwnShape, isTextUse, type Use } from "./uses.js";

const MUST_BE_JSON = "before 1.21.5 stored text is one string of JSON";
export const USED_IN_PARTS = `${MUST_BE_JSON}, but the pack builds or reads the text at this path in parts`;
const ALSO_OTHER_DATA = `${MUST_BE_JSON}, but this path also holds other data; if not, declare it with text-paths`;
const NEEDS_MORE_QUOTES = `${MUST_BE_JSON}, but a macro pastes this one, which takes the quotes off again`;
export const MAY_BE_TEXT = `${MUST_BE_JSON}, but where this is used is not known; if it is text, declare it with text-paths`;

/** How a value must be stored for one use: as a string of JSON, or as it is. Undefined if neither will do. */
function formFor({ shape: { text }, pastes }: Use): "string" | "inline" | undefined {
  if (!text) return undefined;
  if (pastes === 0) return text.quoted ? "string" : "inline";
  if (pastes > 1 || text.quoted) return undefined;
  // A macro pastes a compound as SNBT, which a command's JSON argument does not take.
  return text.isArgument ? "string" : "inline";
}

function whyUnproven(node: DataNode, { cursor, uses }: StoredPlace, draft: Draft): string | undefined {
  const { stores } = draft.context;
  if (uses.includes(IN_PARTS)) return USED_IN_PARTS;
  // A string that is both copied and pasted is the text itself in one place, and its source in the other.
  const isPasteUnsafe = (use: Use): boolean => use.pastes > 0 && (node.type === "string" || !formFor(use));
  if (uses.filter(isTextUse).some(isPasteUnsafe)) return NEEDS_MORE_QUOTES;
  if (uses.includes(DECLARED)) return undefined;
  if (!stores.knowsAllUsesAt(cursor)) return MAY_BE_TEXT;
  const forms = new Set(uses.filter(({ shape }) => !isOwnShape(shape)).map(formFor));
  const usesAgree = forms.size === 1 && !forms.has(undefined);
  const holdsOtherData = node.type === "string" && stores.kindsAt(cursor).has("other");
  return usesAgree && !holdsOtherData ? undefined : ALSO_OTHER_DATA;
}

/** Which values of such a path are text is not known, so it is reported once and not at each. */
export function reportOnce(reason: string, cursor: Cursor, node: Pick<DataNode, "start" | "end">, draft: Draft): void {
  if (draft.context.stores.isFirstReport(cursor, draft.source)) draft.doubt(reason, node);
}

function siteFor(use: Use): TextSite {
  const site = use.shape.text!;
  return formFor(use) === "string" ? { place: "data", quoted: true, isStored: true } : { ...site, isStored: true };
}

/** For a component that has no known use. */
function isLikelyText(node: DataNode, cursor: Cursor, draft: Draft): boolean {
  if (node.type === "compound" && isStyledComponent(node)) return true;
  return draft.context.stores.mayBeCompletedToText(cursor);
}

/** Gives false if the value is not a component, or is not used as one. */
export function rewritePlainComponent(node: DataNode, { cursor, uses }: StoredPlace, draft: Draft): boolean {
  if (!isComponent(node)) return false;
  const textUse = uses.find((use) => isTextUse(use) && (use.pastes === 0 || node.type !== "string"));
  if (!textUse) {
    const isUseUnknown = uses.every((use) => use === CHARACTERS || isOwnShape(use.shape));
    if (!isUseUnknown || !isLikelyText(node, cursor, draft)) return false;
    reportOnce(MAY_BE_TEXT, cursor, node, draft);
    return true;
  }
  const reason = whyUnproven(node, { cursor, uses }, draft);
  if (reason) reportOnce(reason, cursor, node, draft);
  else rewriteText(node, siteFor(textUse), draft);
  return true;
}
