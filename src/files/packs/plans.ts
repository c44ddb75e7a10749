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
import { commandsIn, type Command } from "./commands/function-lines.js";
import type { Shape } from "./sites.js";
import { isFunctionTag, parametersOf, surveyFunctionTag, surveyMacroLine } from "./storage/macro-arguments.js";
import { isWorthSurveying } from "./storage/survey-values.js";
import { Stores } from "./storage/stores.js";
import { parseJsonFile, strictJson } from "./syntax.js";
import { visitData } from "./walk.js";

/** A file of a pack. A JSON file has a shape. */
export type Member = { readonly kind: "function" | "structure" } | { readonly kind: "json"; readonly shape: Shape };

/** Its edits are made all together or not at all. Every span is one of the file. */
export interface Plan {
  readonly edits: Edit[];
  /** Why the edits must not be made. */
  readonly problems: Problem[];
  /** What may still be wrong once they are. */
  readonly doubts: Problem[];
  /** The reasons for the edits. */
  readonly outdated: Problem[];
}

/** `visit` fills the draft, and `locate` turns its spans into those of the file. */
function planOf(draft: Draft, visit: () => void, locate: (span: Span) => Span = (span) => span): Plan {
  const error = catchError(() => {
    try {
      visit();
    } catch (thrown) {
      rethrowExhaustion(thrown);
    }
  });
  if (error) draft.report(asDiagnostic(error), { start: 0, end: draft.source.length });
  const placed = (problem: Problem): Problem => problemAt(problem, locate(problem.span));
  return {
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

function planCommand({ text, locate }: Command, context: PackContext): Plan {
  const isMacro = text.startsWith("$");
  // A space takes the place of the `$`, so that offsets stay the same.
  const command = isMacro ? ` ${text.slice(1)}` : text;
  const draft = new Draft(command, context, "snbt", isMacro);
  const isRelevant = context.isSurvey ? isWorthSurveying(text, context) : mayHoldText(text);
  const plan = planOf(draft, () => isRelevant && visitCommand(draft), locate);
  if (isMacro) surveyMacroLine(draft);
  return plan;
}

export function* planFunction(source: string, context: PackContext): Generator<Plan> {
  for (const command of commandsIn(source)) yield planCommand(command, context);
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
    if (!plans.has(owner)) plans.set(owner, { edits: [], problems: [], doubts: [], outdated: [] });
    return plans.get(owner)!;
  }

  for (const edit of edits) planAt(edit).edits.push(edit);
  for (const problem of problems) planAt(problem.span).problems.push(problem);
  for (const doubt of doubts) planAt(doubt.span).doubts.push(doubt);
  for (const reason of outdated) planAt(reason.span).outdated.push(reason);
  return [...plans.values()];
}

function planJson(source: string, shape: Shape, context: PackContext): Plan[] {
  if (shape.name === "nothing") return [];
  const root = parseJsonFile(source, context.limits);
  const draft = new Draft(source, context, "json", false, strictJson(source));
  const whole = planOf(draft, () => visitData(root, { shape }, draft));
  return splitByText(whole, draft.textSpans);
}

export function plansOf(text: string, member: Member, context: PackContext): Iterable<Plan> {
  return member.kind === "json" ? planJson(text, member.shape, context) : planFunction(text, context);
}

/** Reads a file only to note in `context.stores` how it uses them. Its path gives the id of a function or a tag. */
export function survey(text: string, member: Member, context: PackContext, path = ""): void {
  const { stores, limits } = context;
  if (isFunctionTag(path)) return surveyFunctionTag(parseJsonFile(text, limits), path, stores);
  const parameters = member.kind === "function" ? parametersOf(text, path, stores) : undefined;
  const surveyContext = { ...context, isSurvey: true, parameters };
  // Plans are made only as they are asked for, and making them is what takes the notes.
  if (isWorthSurveying(text, surveyContext)) Array.from(plansOf(text, member, surveyContext));
}

/** For a function of which the rest of the pack is not known. */
export function contextOfLoneFunction(text: string, options: FileOptions): PackContext {
  const context = contextFor({ source: options.fromVersion, target: options.version }, new Stores(), options);
  survey(text, { kind: "function" }, context);
  context.stores.endSurvey();
  return context;
}
