// What each command of a function, or a JSON file, needs for the target release.
import type { DataNode } from "../../../grammars/data.js";
import { jsonDocument } from "../../../grammars/json.js";
import { GrammarError, run } from "../../../grammars/combinators/run.js";
import { rethrowExhaustion } from "../../core/call.js";
import { catchError } from "../../core/catch-error.js";
import type { Span } from "../../model/source.js";
import { asDiagnostic } from "../diagnostics.js";
import type { Edit } from "../edits.js";
import { lastAtMost } from "../lines.js";
import { throwSyntaxError } from "../syntaxes/syntax-error.js";
import { visitCommand } from "./command.js";
import { commandsIn } from "./commands.js";
import { Draft, type Problem, type PackContext } from "./draft.js";
import type { Shape } from "./sites.js";
import { MACRO, settingsOf } from "./syntax.js";
import { visitData } from "./walk.js";

/** Its edits are made all together or not at all. Every span is one of the file. */
export interface Plan {
  readonly edits: readonly Edit[];
  readonly problems: readonly Problem[];
  readonly doubts: readonly Problem[];
}

function planOf(draft: Draft, visit: () => void, locate: (span: Span) => Span = (span) => span): Plan {
  const refusal = catchError(() => {
    try {
      visit();
    } catch (error) {
      rethrowExhaustion(error);
    }
  });
  if (refusal) draft.problems.push({ ...asDiagnostic(refusal), span: { start: 0, end: draft.source.length } });
  const placed = (problem: Problem): Problem => ({ ...problem, span: locate(problem.span) });
  return {
    edits: draft.edits.map((edit) => ({ ...locate(edit), text: edit.text })),
    problems: draft.problems.map(placed),
    doubts: [...draft.doubts, ...draft.overflows].map(placed),
  };
}

function planCommand(text: string, setting: PackContext, locate?: (span: Span) => Span): Plan {
  const isMacro = text.startsWith("$");
  if (isMacro && setting.isSurvey) for (const [, name] of text.matchAll(MACRO)) setting.stores.macroKeys.add(name!);
  const draft = new Draft(isMacro ? ` ${text.slice(1)}` : text, setting, "snbt", isMacro);
  const matters = setting.isSurvey ? / from |interpret/.test(text) : /["'[{]| string | value |tellraw|title/.test(text);
  return planOf(draft, () => matters && visitCommand(draft), locate);
}

export function* planFunction(source: string, setting: PackContext): Generator<Plan> {
  for (const command of commandsIn(source)) yield planCommand(command.text, setting, command.locate);
}

/** Comments and trailing commas, which the game let pass for years, become spaces. */
const strictJson = (source: string): string =>
  source.replace(
    /("[^"\\]*(?:\\.[^"\\]*)*")|\/\/.*|\/\*[^]*?\*\/|,(?=\s*[}\]])/g,
    (found, quoted?: string) => quoted ?? found.replace(/[^\r\n]/g, " "),
  );

export function jsonOf(source: string, limits: PackContext["limits"]): DataNode {
  try {
    return run(jsonDocument, strictJson(source), settingsOf(limits));
  } catch (error) {
    if (error instanceof GrammarError) throwSyntaxError("JSON", error.reason, source, error.span.start);
    rethrowExhaustion(error);
  }
}

/** A text that must be left does not hold back the file's other texts. */
export function planJson(source: string, shape: Shape, setting: PackContext): Plan[] {
  if (shape.name === "nothing" || (setting.isSurvey && !source.includes("interpret"))) return [];
  const root = jsonOf(source, setting.limits);
  const draft = new Draft(source, setting, "json", false, strictJson(source));
  const { edits, problems, doubts } = planOf(draft, () => visitData(root, { shape }, draft));
  const plans = new Map<Span, { edits: Edit[]; problems: Problem[]; doubts: Problem[] }>();
  const spans = [...problems.map(({ span }) => span), ...draft.texts].sort(
    (a, b) => a.start - b.start || b.end - a.end,
  );
  const outer: Span[] = [];
  for (const span of spans) if (span.start >= (outer.at(-1)?.end ?? 0)) outer.push(span);
  const starts = outer.map(({ start }) => start);
  function planAt(span: Span): { edits: Edit[]; problems: Problem[]; doubts: Problem[] } {
    const around = outer[lastAtMost(starts, span.start)];
    const key = around && around.start <= span.start && span.end <= around.end ? around : span;
    if (!plans.has(key)) plans.set(key, { edits: [], problems: [], doubts: [] });
    return plans.get(key)!;
  }
  for (const edit of edits) planAt(edit).edits.push(edit);
  for (const problem of problems) planAt(problem.span).problems.push(problem);
  for (const doubt of doubts) planAt(doubt.span).doubts.push(doubt);
  return [...plans.values()];
}
