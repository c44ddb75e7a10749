// Rewrites the text at one site for the target release.
import type { DataNode } from "../../../grammars/data.js";
import { serialize } from "../../api/standard.js";
import { embed, spellingAt, typable, type Spelling } from "../../commands/embed.js";
import { catchError } from "../../core/catch-error.js";
import { Call } from "../../core/context.js";
import { hasKnownWidth, hiddenParts } from "../../layout/hidden.js";
import { textOf, type Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { quoteSnbt } from "../../serializers/snbt/quote.js";
import { asDiagnostic } from "../diagnostics.js";
import { problemAt, type Draft } from "./draft.js";
import { fitText, type FittedText } from "./fit-text.js";
import { withoutMacros } from "./macros.js";
import { contentOfString, looksLikeText } from "./recognize-text.js";
import type { TextSite } from "./sites.js";
import { jsonNode, snbtNode, type StringNode } from "./syntax.js";
import { visitComponent } from "./walk-component.js";
import { asJson } from "./write-data.js";

/** A value at a site for text. */
interface Found {
  readonly node: DataNode;
  readonly site: TextSite;
  readonly draft: Draft;
}

/** A component whose events, and the commands and data inside it, have been converted. */
interface Visited extends Found {
  /** Its source with those edits made, without the string that it may stand in. */
  readonly edited: string;
  readonly hasEdits: boolean;
  /** The index of the first edit inside it. */
  readonly firstEdit: number;
  readonly isQuoted: boolean;
  /** How the target release spells text here. */
  readonly spelling: Spelling;
}

const needsQuotes = ({ spelling }: Visited): boolean => spelling === "quoted json" || spelling === "legacy";

/** JSON text as a string of the draft's syntax. */
function quoted(json: string, { context: { source, target }, syntax }: Draft): string {
  // A second run on a pack from 1.21.5 would take a JSON string for text with quotation marks, so it gets an object.
  const content = source?.snbtComponents && json.startsWith('"') ? `{"text":${json}}` : json;
  return syntax === "json" ? JSON.stringify(content) : quoteSnbt(content, target);
}

/** Whether a bare string would be misread: as JSON by a second run, or by a macro, which pastes it without quotes. */
function needsCompound(text: string, { site, draft }: Found): boolean {
  const { source, target } = draft.context;
  const isString = /^["']/.test(text);
  if (!isString || !site.quoted || !target.snbtComponents) return false;
  if (site.isPasted) return true;
  const startsLikeJson = /^["']\s*(?:\\?"|[[{])/.test(text) && text !== '""';
  return startsLikeJson && !source?.snbtComponents;
}

function write(text: string, visited: Visited): void {
  const { node, draft, firstEdit } = visited;
  const textKey = draft.syntax === "json" ? '"text"' : "text";
  draft.replace(node, needsCompound(text, visited) ? `{${textKey}:${text}}` : text, firstEdit);
}

function editedAsJson({ edited, draft }: Visited): string {
  const { limits } = draft.context;
  const readable = draft.isMacro ? withoutMacros(edited) : edited;
  return asJson(jsonNode(readable, limits) ?? snbtNode(readable, limits)!, edited);
}

/** Whether data has a bare key or a single quote, which JSON does not allow. */
const hasSnbtForms = (data: string): boolean => /[{,]\s*\w+\s*:|'/.test(data.replace(/"(?:[^"\\]|\\.)*"/g, ""));

/** Keeps the component as its author built it, and changes only its quoting and syntax, if those must change. */
function writeEdited(visited: Visited): void {
  const { draft, edited, hasEdits, isQuoted, spelling } = visited;
  if (needsQuotes(visited)) {
    if (!isQuoted || hasEdits) write(quoted(editedAsJson(visited), draft), visited);
  } else if (isQuoted || (spelling === "json" && hasSnbtForms(edited))) {
    write(editedAsJson(visited), visited);
  }
}

/** Writes the component anew from the model. */
function writeFitted({ component, respelled }: FittedText, visited: Visited): void {
  const { draft, site, spelling } = visited;
  const { target, limits } = draft.context;
  if (draft.syntax === "snbt" && spelling !== "quoted json") return write(respelled, visited);
  const json = serialize(component, "json", { version: target.name, limits, onSign: site.place === "sign" });
  if (!needsQuotes(visited)) return write(json, visited);
  write(quoted(draft.syntax === "snbt" ? typable(json) : json, draft), visited);
}

function noteOverflow(component: Component, span: Span, { surface, isStored }: TextSite, draft: Draft): void {
  const { checksOverflow, target } = draft.context;
  if (!checksOverflow || !surface) return;
  const isShownAsWritten = !isStored && !draft.isInFilter && !draft.hasMacro(span);
  if (!isShownAsWritten || !hasKnownWidth(component)) return;
  const shownOn = surface === "sign" && draft.source.includes("hanging_sign") ? "hanging-sign" : surface;
  for (const overflow of hiddenParts(component, shownOn, { version: target.name })) {
    draft.overflows.push(problemAt(overflow, span));
  }
}

function fit({ edited, spelling, site, draft }: Visited): FittedText {
  const readAs = spelling === "snbt" && draft.syntax === "snbt" ? "snbt" : "json";
  const place = draft.syntax === "json" && site.place !== "sign" ? "argument" : site.place;
  return fitText(edited, readAs, place, draft.context);
}

/** Makes the smallest change after which the target release reads the component as it is meant. */
function rewriteForTarget(visited: Visited): void {
  const { node, site, draft, hasEdits, isQuoted, spelling } = visited;
  const fitted = fit(visited);
  const { losses, ignored } = fitted;
  noteOverflow(fitted.component, node, site, draft);
  if (fitted.isReadCorrectly && losses.length === 0 && spelling !== "legacy") {
    if (!hasEdits && isQuoted === needsQuotes(visited)) return;
    // Writing it anew would lose a JSON file's layout, and any key that we do not know.
    if (draft.syntax === "json" || ignored.length > 0) return writeEdited(visited);
  }
  for (const loss of [...losses, ...ignored]) draft.report(loss, node);
  writeFitted(fitted, visited);
}

/** A macro may complete a component, and a filter names only a part of one. */
function mayBeIncomplete({ node, site, draft, isQuoted }: Visited): boolean {
  if (draft.hasMacro(node)) return true;
  if (isQuoted) return false;
  return site.isPartial === true || (draft.isInFilter && !looksLikeText(node));
}

/** `component` is a node of `owner`, which is the value's own draft or that of the string which the value is. */
function rewriteComponent(found: Found, component: DataNode, owner: Draft): void {
  const { node, site, draft } = found;
  const isQuoted = owner !== draft;
  const firstEdit = draft.edits.length;
  const ownersFirstEdit = owner.edits.length;
  visitComponent(component, owner);
  if (isQuoted) draft.adopt(owner, node);
  if (draft.context.isSurvey) return;

  const visited: Visited = {
    ...found,
    edited: owner.rewritten(component, ownersFirstEdit),
    hasEdits: owner.edits.length > ownersFirstEdit,
    firstEdit,
    isQuoted,
    spelling: site.quoted || site.isArgument ? spellingAt(site.place, draft.context.target) : draft.syntax,
  };
  if (mayBeIncomplete(visited)) return writeEdited(visited);
  const error = catchError(() => rewriteForTarget(visited));
  if (error) draft.report(asDiagnostic(error), node);
}

/** A string that is itself the text must become JSON for a release before 1.21.5. */
function rewriteLiteral(node: StringNode, site: TextSite, draft: Draft): void {
  const { target, source, limits } = draft.context;
  const component = textOf(node.value);
  noteOverflow(component, node, site, draft);
  if (spellingAt(site.place, target) !== "quoted json") return;
  const json = embed(component, "argument", { version: target.name }, new Call({ limits }));
  // In a pack that is known to be older, such a string never worked, and we cannot know what its author meant.
  if (!source || source.snbtComponents) draft.replace(node, quoted(json, draft));
}

export function rewriteText(node: DataNode, site: TextSite, draft: Draft): void {
  draft.siteCount++;
  draft.textSpans.push(node);
  const found = { node, site, draft };
  if (!site.quoted || node.type !== "string") return rewriteComponent(found, node, draft);
  const content = contentOfString(node, site, draft);
  if (content === "literal") rewriteLiteral(node, site, draft);
  else if (content !== "unknown") rewriteComponent(found, content, draft.inner(node.value, "json"));
}
