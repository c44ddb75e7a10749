// Tells whether data, or a string, holds a text component where its place alone does not say.
import type { DataNode } from "../../../../grammars/data.js";
import { error } from "../../diagnostics.js";
import type { Draft } from "../draft.js";
import { withoutMacros } from "../commands/macros.js";
import type { TextSite } from "../sites.js";
import { CONTENT_KEYS } from "../storage/components.js";
import { isQuotedAt, jsonNode, snbtNode, type StringNode } from "../syntax.js";

export function looksLikeText(node: DataNode | undefined): boolean {
  if (node?.type === "list")
    return node.value.length > 0 && node.value.every((item) => item.type === "string" || looksLikeText(item));
  return node?.type === "compound" && node.value.some(([key]) => CONTENT_KEYS.includes(key));
}

/** JSON, or the looser JSON that old releases took, whether or not it is whole. */
const STARTS_LIKE_JSON = /^\s*(?:"[^]*"\s*$|"\w+"\s*:|\[\s*["{[]|\{\s*["']?\w+["']?\s*:)/;

/** The data in a string that starts like JSON text. */
export function dataInString(content: string, draft: Draft): DataNode | undefined {
  if (!/^\s*["{[]/.test(content)) return undefined;
  const { limits } = draft.context;
  const readable = draft.isMacro ? withoutMacros(content) : content;
  return jsonNode(readable, limits) ?? (STARTS_LIKE_JSON.test(content) ? snbtNode(readable, limits) : undefined);
}

/** These two match inside any number of quoted strings. */
const EVENT_KEY = /\b(?:click|hover)(?:Event|_event)(?=\\*["']?\s*:)/g;
const JSON_TEXT =
  /['"]\[?(?:\\*"\\*",)?\{\s*\\*"(?:text|translate|selector|score|nbt|keybind|color|italic|bold)\\*"\s*:/;

export const UNKNOWN_USE =
  "this may be JSON text, which is shown literally from 1.21.5, but where it is used is not known";

/** An old key is right beside the new one, so it counts only where there are more old keys than new. */
function hasOldEventAlone(text: string): boolean {
  const keys = text.match(EVENT_KEY) ?? [];
  const count = (wanted: string): number => keys.filter((key) => key === wanted).length;
  return count("clickEvent") > count("click_event") || count("hoverEvent") > count("hover_event");
}

/** Whether source that could not be followed may hold text that the target release would misread. */
export function mayHoldOldText(text: string, { context: { source, target, hasLeftovers } }: Draft): boolean {
  if (!target.snbtComponents) return false;
  const mayHaveJson = !source?.snbtComponents || hasLeftovers === true;
  return hasOldEventAlone(text) || (mayHaveJson && JSON_TEXT.test(text));
}

function isComponentInString(data: DataNode, site: TextSite, draft: Draft): boolean {
  if (looksLikeText(data)) return true;
  if (draft.context.source?.snbtComponents) return false;
  return !site.isStored || data.type === "string";
}

function reportBrokenJson(node: StringNode, site: TextSite, draft: Draft): void {
  const mayBeCompletedLater = site.isStored === true || draft.hasMacro(node);
  if (!mayBeCompletedLater) {
    draft.report(error("json/syntax", "this string should hold JSON text, and is not valid JSON"), node);
  } else if (draft.context.target.snbtComponents) {
    draft.doubt("this may be a part of JSON text, which is shown literally from 1.21.5", node);
  }
}

/** A string such as `'"Carpe diem"'` in a pack from 1.21.5. It shows its quotation marks, unless it is a leftover. */
function contentOfQuotation(node: StringNode, data: StringNode, draft: Draft): DataNode | "literal" | "unknown" {
  if (!draft.context.hasLeftovers) return "literal";
  // An empty line is common, and a line of two quotation marks is not.
  if (data.value === "") return data;
  draft.block(
    "the pack has text from both sides of 1.21.5, so these quotation marks may be JSON or meant to be shown; " +
      "write it as {text:…}",
    node,
  );
  return "unknown";
}

/**
 * What a string holds at a site that took JSON before 1.21.5. It is a component, or `literal` if the string is itself
 * the text. It is `unknown` if the string must be left, and any reason to worry is then reported.
 */
export function contentOfString(node: StringNode, site: TextSite, draft: Draft): DataNode | "literal" | "unknown" {
  const { source, target } = draft.context;
  const isBareMacro = draft.hasMacro(node) && !isQuotedAt(draft.source, node.start);
  if (isBareMacro) return "unknown";
  const data = dataInString(node.value, draft);
  if (data && isComponentInString(data, site, draft)) return data;
  if (source?.snbtComponents) return data?.type === "string" ? contentOfQuotation(node, data, draft) : "literal";

  const isQuotedMacro = draft.isMacro && /^\s*\$\(\w+\)\s*$/.test(node.value);
  if (isQuotedMacro) {
    if (target.snbtComponents && !site.isStored)
      draft.doubt("if this macro holds JSON text, it must stand without quotes from 1.21.5", node);
    return "unknown";
  }
  const isMeantAsJson = STARTS_LIKE_JSON.test(node.value) || (source !== undefined && /^\s*\{/.test(node.value));
  if (isMeantAsJson) reportBrokenJson(node, site, draft);
  return isMeantAsJson || site.isStored ? "unknown" : "literal";
}
