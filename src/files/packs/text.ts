// Rewrites the text at one site for the target release.
import type { DataNode } from "../../../grammars/data.js";
import { serialize } from "../../api/standard.js";
import { embed, spellingAt, typable } from "../../commands/embed.js";
import { Call } from "../../core/context.js";
import { catchError } from "../../core/catch-error.js";
import { hasKnownWidth, hiddenParts } from "../../layout/hidden.js";
import { textOf, type Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { quoteSnbt } from "../../serializers/snbt/quote.js";
import { asDiagnostic, warning } from "../diagnostics.js";
import type { Draft } from "./draft.js";
import { fitText } from "./fit-text.js";
import type { TextSite } from "./sites.js";
import { asJson, jsonNode, snbtNode, withoutMacros } from "./syntax.js";

/** Goes through a component for its events and for the data and commands in it. */
export type VisitComponent = (node: DataNode, draft: Draft) => void;

const CONTENT_KEYS = new Set(["text", "translate", "score", "selector", "keybind", "nbt", "sprite", "player"]);

export function looksLikeText(node: DataNode | undefined): boolean {
  if (node?.type === "list")
    return node.value.length > 0 && node.value.every((item) => item.type === "string" || looksLikeText(item));
  return node?.type === "compound" && node.value.some(([key]) => CONTENT_KEYS.has(key));
}

/** JSON, or the looser JSON that old releases took, whether or not it is whole. */
const STARTS_LIKE_JSON = /^\s*(?:"[^]*"\s*$|"\w+"\s*:|\[\s*["{[]|\{\s*["']?\w+["']?\s*:)/;

/** The data in a string that starts like JSON text. */
export function dataInString(content: string, draft: Draft): DataNode | undefined {
  if (!/^\s*["{[]/.test(content)) return undefined;
  const { limits } = draft.setting;
  const readable = draft.isMacro ? withoutMacros(content) : content;
  return jsonNode(readable, limits) ?? (STARTS_LIKE_JSON.test(content) ? snbtNode(readable, limits) : undefined);
}

/** A component as it stands, outside any string. */
interface Content {
  readonly node: DataNode;
  readonly draft: Draft;
}

/** What a string at a site of quoted text holds: a component, itself as text, or something that must be left. */
function contentOf(node: DataNode & { type: "string" }, site: TextSite, draft: Draft): Content | "literal" | undefined {
  const { source, target } = draft.setting;
  const isBareMacro = draft.hasMacro(node) && !/^["']/.test(draft.written(node));
  if (isBareMacro) return undefined;
  const inner = dataInString(node.value, draft);
  if (
    source?.snbtComponents
      ? looksLikeText(inner)
      : inner && (!site.isStored || inner.type === "string" || looksLikeText(inner))
  )
    return { node: inner!, draft: draft.inner(node.value, "json") };
  if (source?.snbtComponents) return "literal";
  if (draft.isMacro && /^\s*\$\(\w+\)\s*$/.test(node.value)) {
    if (target.snbtComponents && !site.isStored)
      draft.doubt("if this macro holds JSON text, it must stand without quotes from 1.21.5", node);
    return undefined;
  }
  if (!STARTS_LIKE_JSON.test(node.value) && !(source && /^\s*\{/.test(node.value)))
    return site.isStored ? undefined : "literal";
  if (site.isStored || draft.hasMacro(node))
    draft.doubt("this may be a part of JSON text, which is shown literally from 1.21.5", node);
  else
    draft.problems.push({
      ...warning("json/syntax", "this string should hold JSON text, and is not valid JSON"),
      severity: "error",
      span: node,
    });
  return undefined;
}

/** Text that the next run, or a macro that pastes it, would take for something else goes into a compound. */
function guarded(text: string, site: TextSite, draft: Draft, key: string): string {
  const { source, target, stores } = draft.setting;
  if (!site.quoted || !/^["']/.test(text) || !target.snbtComponents) return text;
  const isMistakable = !source?.snbtComponents && /^["']\s*(?:\\?"|[[{])/.test(text) && !/^""$/.test(text);
  return isMistakable || (site.isStored && stores.macroKeys.has(key))
    ? draft.syntax === "json"
      ? `{"text":${text}}`
      : `{text:${text}}`
    : text;
}

function quotedFor(json: string, draft: Draft): string {
  // To the next run of a pack from 1.21.5, a JSON string would be text with quotation marks.
  const content = draft.setting.source?.snbtComponents && json.startsWith('"') ? `{"text":${json}}` : json;
  return draft.syntax === "json" ? JSON.stringify(content) : quoteSnbt(content, draft.setting.target);
}

function rewriteLiteral(node: DataNode & { type: "string" }, site: TextSite, draft: Draft): void {
  const { target, source, limits } = draft.setting;
  if (spellingAt(site.place, target) !== "quoted json") return;
  const json = embed(textOf(node.value), "argument", { version: target.name }, new Call({ limits }));
  // In a pack that is known to be old, such a string never showed, and what it should be is its author's to say.
  if (!source || source.snbtComponents) draft.replace(node, quotedFor(json, draft));
}

function noteOverflow(component: Component, span: Span, { surface, isStored }: TextSite, draft: Draft): void {
  const { measures, target } = draft.setting;
  if (!measures || !surface || isStored || draft.isMatching || draft.hasMacro(span) || !hasKnownWidth(component))
    return;
  const shownOn = surface === "sign" && draft.source.includes("hanging_sign") ? "hanging-sign" : surface;
  for (const found of hiddenParts(component, shownOn, { version: target.name }))
    draft.overflows.push({ ...found, span });
}

/** `key` is the name that a macro would know the value by. */
export function rewriteText(node: DataNode, site: TextSite, draft: Draft, visit: VisitComponent, key = ""): void {
  const { setting } = draft;
  const { target, limits } = setting;
  draft.sites++;
  draft.texts.push(node);
  const content = site.quoted && node.type === "string" ? contentOf(node, site, draft) : { node, draft };
  if (content === "literal") noteOverflow(textOf(node.value as string), node, site, draft);
  if (content === "literal") return rewriteLiteral(node as DataNode & { type: "string" }, site, draft);
  if (!content) return;

  const isQuoted = content.draft !== draft;
  const [since, innerSince] = [draft.edits.length, content.draft.edits.length];
  visit(content.node, content.draft);
  if (isQuoted) draft.adopt(content.draft, node);
  if (setting.isSurvey) return;

  // The component with only its events and what it holds converted, and that as strict JSON.
  const kept = content.draft.rewritten(content.node, innerSince);
  const hasChanged = content.draft.edits.length > innerSince;
  const strict = (): string => {
    const readable = draft.isMacro ? withoutMacros(kept) : kept;
    return asJson(jsonNode(readable, limits) ?? snbtNode(readable, limits)!, kept);
  };
  const wanted = site.quoted || site.isArgument ? spellingAt(site.place, target) : draft.syntax;
  const wantsQuotes = wanted === "quoted json" || wanted === "legacy";
  const put = (text: string): void => draft.replace(node, guarded(text, site, draft, key), since);
  function putKept(): void {
    const isSnbt = (): boolean => /[{,]\s*\w+\s*:|'/.test(kept.replace(/"(?:[^"\\]|\\.)*"/g, ""));
    if (wantsQuotes && (!isQuoted || hasChanged)) put(quotedFor(strict(), draft));
    else if (!wantsQuotes && (isQuoted || (wanted === "json" && isSnbt()))) put(strict());
  }
  // What is completed later cannot be judged: by a macro, or in a storage by further commands.
  const isUnfinished = !isQuoted && (site.isPartial || site.isStored || (draft.isMatching && !looksLikeText(node)));
  if (draft.hasMacro(node) || isUnfinished) return putKept();

  const refusal = catchError(() => {
    const reading = wanted === "snbt" && draft.syntax === "snbt" ? "snbt" : "json";
    const place = draft.syntax === "json" && site.place !== "sign" ? "argument" : site.place;
    const { component, respelled, losses, ignored, isRight } = fitText(kept, reading, place, setting);
    noteOverflow(component, node, site, draft);
    const isFit = isRight && losses.length === 0 && wanted !== "legacy";
    if (isFit && !hasChanged && isQuoted === wantsQuotes) return;
    // A file's layout stays, and so does a key that we do not know, wherever that leaves the text right.
    if (isFit && (draft.syntax === "json" || ignored.length > 0)) return putKept();
    for (const loss of [...losses, ...ignored]) draft.problems.push({ ...loss, span: node });
    if (draft.syntax === "snbt" && wanted !== "quoted json") return put(respelled);
    const json = serialize(component, "json", { version: target.name, limits, onSign: site.place === "sign" });
    put(wantsQuotes ? quotedFor(draft.syntax === "snbt" ? typable(json) : json, draft) : json);
  });
  if (refusal) draft.problems.push({ ...asDiagnostic(refusal), span: node });
}
