// What each command of a function, or a JSON file, needs for the target release.
import { rethrowExhaustion } from "../../core/call.js";
import { catchError } from "../../core/catch-error.js";
import type { Span } from "../../model/source.js";
import { asDiagnostic } from "../diagnostics.js";
import type { Edit } from "../edits.js";
import { lastAtMost } from "../lines.js";
import type { FileOptions } from "../options.js";
import { visitCommand } from "./commands/command.js";
import { contextFor, type PackContext } from "./context.js";
import { Draft, problemAt, type Problem } from "./draft.js";
import { commandsIn } from "./commands/function-lines.js";
import type { Shape } from "./sites.js";
import { isFunctionTag, parametersOf, surveyFunctionTag, surveyMacroLine } from "./storage/macro-arguments.js";
import { isWorthSurveying } from "./storage/survey-values.js";
import { Stores } from "./storage/stores.js";
import { Survey } from "./storage/survey.js";
import { parseJsonFile, strictJson } from "./syntax.js";
import { visitData } from "./walk.js";

/** A file of a pack. A JSON file has a shape. */
export type Member = { readonly kind: "function" | "structure" } | { readonly kind: "json"; readonly shape: Shape };

/** Its edits are made all together or not at all. Every span is one of the file. */
export interface Plan {
  /** The command, or the part of a JSON file, that it is for. */
  readonly span: Span;
  readonly edits: Edit[];
  /** Why the edits must not be made. */
  readonly problems: Problem[];
  /** What may still be wrong once they are. */
  readonly doubts: Problem[];
  /** The reasons for the edits. */
  readonly outdated: Problem[];
}

/** `plansOf`, or what an editor puts in its place. */
export type Planner = (text: string, member: Member, context: PackContext) => Iterable<Plan>;

/** `visit` fills the draft. What it throws becomes a problem of the whole. */
function fill(draft: Draft, visit: () => void): void {
  const error = catchError(() => {
    try {
      visit();
    } catch (thrown) {
      rethrowExhaustion(thrown);
    }
  });
  if (error) draft.report(asDiagnostic(error), { start: 0, end: draft.source.length });
}

/** `locate` turns the draft's spans into those of the file. */
export function planOf(draft: Draft, locate: (span: Span) => Span = (span) => span): Plan {
  const placed = (problem: Problem): Problem => problemAt(problem, locate(problem.span));
  return {
    span: locate({ start: 0, end: draft.source.length }),
    edits: draft.edits.map((edit) => ({ ...locate(edit), text: edit.text })),
    problems: draft.problems.map(placed),
    doubts: [...draft.doubts, ...draft.overflows].map(placed),
    outdated: draft.outdated.map(placed),
  };
}

const HAS_VALUE = /["'[{]/;
const TAKES_TEXT = /tellraw|title|bossbar|team |display|numberformat|objectives add/;
const HAS_PATH = /\bdata |(?:result|success|with) (?:entity|block|storage) /;

/** Most commands have none of these, and are not parsed at all. */
const mayHoldText = (command: string): boolean => [HAS_VALUE, TAKES_TEXT, HAS_PATH].some((sign) => sign.test(command));

export function walkCommand(text: string, context: PackContext): Draft {
  const isMacro = text.startsWith("$");
  // A space takes the place of the `$`, so that offsets stay the same.
  const command = isMacro ? ` ${text.slice(1)}` : text;
  const draft = new Draft(command, context, "snbt", isMacro);
  const isRelevant = context.isSurvey ? isWorthSurveying(text, context) : mayHoldText(text);
  if (isRelevant) fill(draft, () => visitCommand(draft));
  if (isMacro) surveyMacroLine(draft);
  return draft;
}

export function* planFunction(source: string, context: PackContext): Generator<Plan> {
  for (const { text, locate } of commandsIn(source)) yield planOf(walkCommand(text, context), locate);
}

/** The spans that lie in no other, in order. Of equal ones it keeps the first. */
export function outermost(spans: readonly Span[]): Span[] {
  const outer: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (span.start >= (outer.at(-1)?.end ?? 0)) outer.push(span);
  }
  return outer;
}

/** A plan for each text, so that one which must be left does not hold back the file's other texts. */
function splitByText({ edits, problems, doubts, outdated }: Plan, textSpans: readonly Span[]): Plan[] {
  const parts = outermost([...problems.map(({ span }) => span), ...textSpans]);
  const starts = parts.map(({ start }) => start);
  const plans = new Map<Span, Plan>();

  function planAt(span: Span): Plan {
    const part = parts[lastAtMost(starts, span.start)];
    const owner = part && part.start <= span.start && span.end <= part.end ? part : span;
    if (!plans.has(owner)) plans.set(owner, { span: owner, edits: [], problems: [], doubts: [], outdated: [] });
    return plans.get(owner)!;
  }

  for (const edit of edits) planAt(edit).edits.push(edit);
  for (const problem of problems) planAt(problem.span).problems.push(problem);
  for (const doubt of doubts) planAt(doubt.span).doubts.push(doubt);
  for (const reason of outdated) planAt(reason.span).outdated.push(reason);
  return [...plans.values()];
}

/** It throws if the source is not JSON. */
export function walkJson(source: string, shape: Shape, context: PackContext): Draft {
  const root = parseJsonFile(source, context.limits);
  const draft = new Draft(source, context, "json", false, strictJson(source));
  fill(draft, () => visitData(root, { shape }, draft));
  return draft;
}

function planJson(source: string, shape: Shape, context: PackContext): Plan[] {
  if (shape.name === "nothing") return [];
  const draft = walkJson(source, shape, context);
  return splitByText(planOf(draft), draft.textSpans);
}

export function plansOf(text: string, member: Member, context: PackContext): Iterable<Plan> {
  return member.kind === "json" ? planJson(text, member.shape, context) : planFunction(text, context);
}

/** Reads a file only to note in `context.stores` how it uses them. Its path gives the id of a function or a tag. */
export function survey(
  text: string,
  member: Member,
  context: PackContext,
  path = "",
  planner: Planner = plansOf,
): void {
  const { stores, limits } = context;
  if (isFunctionTag(path)) return surveyFunctionTag(parseJsonFile(text, limits), path, stores);
  const parameters = member.kind === "function" ? parametersOf(text, path, stores) : undefined;
  const surveyContext = { ...context, isSurvey: true, parameters };
  // Plans are made only as they are asked for, and making them is what takes the notes.
  if (isWorthSurveying(text, surveyContext)) Array.from(planner(text, member, surveyContext));
}

/** For a function of which the rest of the pack is not known. */
export function contextOfLoneFunction(text: string, options: FileOptions): PackContext {
  const contextWith = (stores: Stores): PackContext =>
    contextFor({ source: options.fromVersion, target: options.version }, stores, options);
  const ofFunction = new Survey((take) => survey(text, { kind: "function" }, contextWith(new Stores({ take }))));
  return contextWith(new Stores({ survey: () => ofFunction }));
}
