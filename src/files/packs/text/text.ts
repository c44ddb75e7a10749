// Rewrites the text at one site for the target release.
import type { DataNode } from "../../../../grammars/data.js";
import { serialize } from "../../../api/standard.js";
import { embed, spellingAt } from "../../../commands/embed.js";
import { catchError, tryOrUndefined } from "../../../core/catch-error.js";
import { Call } from "../../../core/context.js";
import { rank } from "../../../core/versions.js";
import { textOf } from "../../../model/component.js";
import { asDiagnostic } from "../../diagnostics.js";
import { doubtMacroForString, reportsBareMacro } from "./bare-macros.js";
import { withoutIgnoredEvents } from "./both-spellings.js";
import { isGoingUp } from "../crossing.js";
import type { Draft } from "../draft.js";
import { convertString, countEscapes, hasUnknownName, withSpellingOf } from "./escapes.js";
import { fitText, type FittedText } from "./fit-text.js";
import { noteOverflow } from "./overflow.js";
import { contentOfString, looksLikeText } from "./recognize-text.js";
import type { TextSite } from "../sites.js";
import { withStandIns } from "./stand-ins.js";
import { isQuotedAt, type StringNode } from "../syntax.js";
import { jsonThatIsRead, NEEDS_QUOTES, reportsBareWord, whySyntaxIsWrong } from "./text-syntax.js";
import { standsInOldSnbt, type Found, type Visited } from "./visited-text.js";
import { visitComponent } from "../walk-component.js";
import { readAgain } from "./write-data.js";
import { quoted, replaceText, syntaxOf, writeComponent, writeEdited } from "./write-text.js";

interface Fitted extends FittedText {
  /** Some event has both its spellings. The model holds only one. */
  readonly hasBothSpellings: boolean;
}

/** Asks the model about the component as the target release would read it. */
function fit(visited: Visited): Fitted {
  const { edited, site, draft } = visited;
  const syntax = syntaxOf(visited);
  // Before 1.21.5 the game takes more than strict JSON, and our reader must see what the game sees.
  const isOldJson = syntax === "json" && !draft.context.target.snbtComponents;
  const json = isOldJson ? jsonThatIsRead(visited) : undefined;
  const data = json === undefined || json === edited.readable ? edited : readAgain(json, draft)!;
  const source = withoutIgnoredEvents(data, draft.context.target);
  const fitted = fitText(source, syntax, site.place === "sign", draft.context);
  return { ...fitted, hasBothSpellings: source !== data.readable };
}

/** The component as the model writes it, with the author's escapes where the target release has them. */
function writtenAnew({ respelled }: Fitted, visited: Visited): string {
  const hasNoEscapes = visited.spelling === "snbt" && !visited.draft.context.target.snbtComponents;
  return hasNoEscapes ? respelled : withSpellingOf(visited.edited.source, respelled, syntaxOf(visited));
}

/** Whether writing a component anew would lose a JSON file's layout, a key that the model lacks, or an escape. */
function isBetterKept(fitted: Fitted, visited: Visited): boolean {
  // Custom data is compared as data, so a JSON file must spell stored text just as a command does.
  const keepsLayout = visited.draft.syntax === "json" && !(visited.site.isStored && visited.isQuoted);
  if (keepsLayout || fitted.ignored.length > 0 || fitted.hasBothSpellings) return true;
  const { source, target } = visited.draft.context;
  // Its syntax stays the same, so nothing but the edits inside it needs to change.
  if (source?.snbtComponents && target.snbtComponents && !visited.isQuoted) return true;
  if (visited.spelling === "snbt" && standsInOldSnbt(visited)) return false;
  return countEscapes(writtenAnew(fitted, visited)) < countEscapes(visited.edited.source);
}

/** Up to 1.13, names and lore are strings with § codes. */
function writeCodes({ component }: Fitted, visited: Visited, reason: string | undefined): void {
  const { node, site, draft } = visited;
  const { target, limits } = draft.context;
  const call = new Call({ limits, onDiagnostic: (loss) => draft.report(loss, node) });
  replaceText(embed(component, site.place, { version: target.name }, call), visited, reason);
}

/** Makes the smallest change after which the target release reads the component as it is meant. */
function rewriteForTarget(visited: Visited, syntaxProblem: string | undefined): void {
  const { node, site, draft, hasEdits, spelling } = visited;
  const fitted = fit(visited);
  const { losses, ignored, misreading } = fitted;
  noteOverflow(fitted.component, node, site, draft);
  const needsCodes = spelling === "legacy" && draft.syntax === "snbt";
  if (misreading === undefined && losses.length === 0 && !needsCodes) {
    if (!hasEdits && syntaxProblem === undefined) return;
    if (isBetterKept(fitted, visited)) return writeEdited(visited, syntaxProblem);
  }
  // Writing codes reports its own losses.
  const knownLosses = needsCodes ? fitted.repairs : losses;
  for (const loss of [...knownLosses, ...ignored]) draft.report(loss, node);
  if (fitted.hasBothSpellings) {
    const cause = misreading ?? "this text must be written anew";
    return draft.block(`${cause}; rewriting the text would drop one of an event's two spellings`, node);
  }
  const reason = syntaxProblem ?? misreading ?? losses[0]?.message;
  if (needsCodes) writeCodes(fitted, visited, reason);
  else writeComponent(writtenAnew(fitted, visited), visited, reason);
}

/** What the target release lacks, and the types of numbers that JSON lacks, do not depend on the rest of a text. */
function reportWhatTargetLacks(visited: Visited): void {
  const { node, draft } = visited;
  for (const loss of tryOrUndefined(() => fit(visited).losses) ?? []) {
    if (loss.since !== undefined) draft.block(loss.message, node);
    else if (loss.code === "loss/nbt-type" && !draft.context.target.snbtComponents) draft.report(loss, node);
  }
}

/** From 1.21.5 the game refuses a whole command for what it used to pass over, such as a link without `https://`. */
function whyRefusedBesideMacros(visited: Visited): string | undefined {
  const { node, site, draft, edited } = visited;
  const isWholeButForMacros = draft.hasMacro(node) && !site.isPartial && !draft.isInFilter;
  const completed = isWholeButForMacros ? withStandIns(edited) : undefined;
  const data = completed === undefined ? undefined : readAgain(completed, draft);
  const fitted = data && tryOrUndefined(() => fit({ ...visited, edited: data }));
  return fitted?.losses[0]?.message ?? fitted?.misreading;
}

/** The model cannot write a text that is incomplete, so it only looks for reasons to leave it. */
function rewriteIncomplete(visited: Visited, syntaxProblem: string | undefined): void {
  const { node, draft, hasEdits } = visited;
  const { source, target } = draft.context;
  const mayGoDown = !source || rank(target.name) < rank(source.name) || syntaxProblem !== undefined;
  const isKnownToBeOld = source !== undefined || hasEdits || syntaxProblem !== undefined;
  const refusal = isGoingUp(draft.context) && isKnownToBeOld ? whyRefusedBesideMacros(visited) : undefined;
  if (refusal !== undefined) draft.block(refusal, node);
  else if (mayGoDown) reportWhatTargetLacks(visited);
  writeEdited(visited, syntaxProblem);
}

/** A macro may complete a component, and a filter names only a part of one. */
function mayBeIncomplete({ node, site, draft, isQuoted }: Visited): boolean {
  if (draft.hasMacro(node) || hasUnknownName(draft.written(node))) return true;
  if (isQuoted) return false;
  return site.isPartial === true || (draft.isInFilter && !looksLikeText(node));
}

function rewriteVisited(visited: Visited): void {
  const syntaxProblem = whySyntaxIsWrong(visited);
  const mustChange = visited.hasEdits || syntaxProblem !== undefined;
  if (reportsBareWord(visited, mustChange) || reportsBareMacro(visited, mustChange)) return;
  if (mayBeIncomplete(visited)) rewriteIncomplete(visited, syntaxProblem);
  else rewriteForTarget(visited, syntaxProblem);
}

/** `component` is a node of `owner`, which is the value's own draft or that of the string which the value is. */
function rewriteComponent(found: Found, component: DataNode, owner: Draft): void {
  const { node, site, draft } = found;
  const isQuoted = owner !== draft;
  const firstEdit = draft.edits.length;
  const ownersFirstEdit = owner.edits.length;
  owner.noteText(component);
  owner.inText(site, () => visitComponent(component, owner));
  if (isQuoted) draft.adopt(owner, node);
  if (draft.context.isSurvey) return;

  const edited = readAgain(owner.rewritten(component, ownersFirstEdit), draft);
  if (!edited) return draft.block("this text could not be read again once it was edited", node);
  rewriteVisited({
    ...found,
    edited,
    hasEdits: owner.edits.length > ownersFirstEdit,
    firstEdit,
    isQuoted,
    spelling: site.quoted || site.isArgument ? spellingAt(site.place, draft.context.target) : draft.syntax,
  });
}

/** A string that is itself the text must become JSON for a release before 1.21.5. */
function rewriteLiteral(node: StringNode, site: TextSite, draft: Draft): void {
  const { target, source, limits } = draft.context;
  const component = textOf(node.value);
  draft.noteText(node);
  noteOverflow(component, node, site, draft);
  if (spellingAt(site.place, target) !== "quoted json") return;
  // In a pack that is known to be older, we cannot know what the author meant by such a string.
  if (source && !source.snbtComponents) return;
  const json = serialize(component, "json", { version: target.name, limits });
  const written = isQuotedAt(draft.source, node.start) ? draft.written(node) : `"${draft.written(node)}"`;
  const string = convertString(written, "json");
  draft.replace(node, quoted(json.startsWith('"') ? string : `{"text":${string}}`, draft));
  draft.noteOutdated(NEEDS_QUOTES, node);
}

function rewriteValue(found: Found): void {
  const { node, site, draft } = found;
  if (!site.quoted || node.type !== "string") return rewriteComponent(found, node, draft);
  const content = contentOfString(node, site, draft);
  if (content === "literal") rewriteLiteral(node, site, draft);
  else if (content === "unknown") doubtMacroForString(found);
  else rewriteComponent(found, content, draft.inner(node.value, "json"));
}

export function rewriteText(node: DataNode, site: TextSite, draft: Draft): void {
  draft.siteCount++;
  draft.textSpans.push(node);
  const error = catchError(() => rewriteValue({ node, site, draft }));
  if (error) draft.report(asDiagnostic(error), node);
}
