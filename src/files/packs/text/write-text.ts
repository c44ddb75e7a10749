// Puts a text back at its site, in the quoting and the syntax of the target release.
import { Call } from "../../../core/context.js";
import { quoteSnbt } from "../../../serializers/snbt/quote.js";
import type { Draft } from "../draft.js";
import { withEscapesOf } from "./escapes.js";
import type { Syntax } from "../syntax.js";
import { needsQuotes, standsInOldSnbt, type Found, type Visited } from "./visited-text.js";
import { asJson } from "./write-data.js";

/** The syntax in which the target release reads the component itself. */
export const syntaxOf = ({ spelling, draft }: Visited): Syntax => (spelling === "snbt" ? draft.syntax : "json");

/** JSON text as a string of the draft's syntax. */
export function quoted(json: string, { context: { source, target, limits }, syntax }: Draft): string {
  // The pack's format number stays, so a second run would take `'"Hi"'` for text with quotation marks in it.
  const content = source?.snbtComponents && json.startsWith('"') ? `{"text":${json}}` : json;
  return syntax === "json" ? JSON.stringify(content) : quoteSnbt(content, target, new Call({ limits }));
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

/** `reason` is left out if the edits inside the text have given all the reasons. */
export function replaceText(text: string, visited: Visited, reason: string | undefined): void {
  const { node, draft, firstEdit } = visited;
  if (standsInOldSnbt(visited) && /[\r\n]/.test(text)) {
    return draft.block("SNBT before 1.21.5 has no escape for a line break", node);
  }
  const textKey = draft.syntax === "json" ? '"text"' : "text";
  const value = needsCompound(text, visited) ? `{${textKey}:${text}}` : text;
  draft.replace(node, value, firstEdit);
  if (reason !== undefined && value !== draft.written(node)) draft.noteOutdated(reason, node);
}

/** `component` is written in the syntax that `syntaxOf` gives, and gets the quotes that its site needs. */
export function writeComponent(component: string, visited: Visited, reason: string | undefined): void {
  const { node, draft, isQuoted } = visited;
  const text = isQuoted ? withEscapesOf(draft.written(node), component, syntaxOf(visited)) : component;
  replaceText(needsQuotes(visited) ? quoted(text, draft) : text, visited, reason);
}

/** Keeps the component as its author built it. `syntaxProblem` says why its quoting or syntax must change. */
export function writeEdited(visited: Visited, syntaxProblem: string | undefined): void {
  const { node, draft, edited, hasEdits, isQuoted, spelling } = visited;
  if (syntaxProblem === undefined && !(isQuoted && hasEdits)) return;
  // Only the model can bring the elements of a list to one type.
  if (spelling === "snbt" && standsInOldSnbt(visited)) return draft.block(syntaxProblem!, node);
  writeComponent(asJson(edited, syntaxOf(visited)), visited, syntaxProblem);
}
