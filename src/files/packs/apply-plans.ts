// Turns plans into changes and findings.
import type { Diagnostic } from "../../core/options.js";
import type { Release } from "../../core/versions.js";
import { error, leftAsItIs } from "../diagnostics.js";
import type { MigrateOptions } from "../options.js";
import type { Rewriting, SourceFile } from "../source-file.js";
import type { Plan } from "./plans.js";

type Reporter = Pick<SourceFile, "report" | "countLeft">;

const isLoss = ({ code }: Diagnostic): boolean => code.startsWith("loss/");

/** An edit that writes a string, a list or a compound changes one text. Edits that only rename keys count as one. */
const countTexts = (edits: Plan["edits"]): number =>
  Math.max(1, edits.filter(({ text }) => /^["'[{]/.test(text)).length);

export function migratePlans(
  plans: Iterable<Plan>,
  file: Reporter,
  { acceptLosses }: Pick<MigrateOptions, "acceptLosses">,
): Rewriting[] {
  const rewritings: Rewriting[] = [];
  for (const { edits, problems, doubts } of plans) {
    const isAccepted = problems.every((problem) => acceptLosses && isLoss(problem));
    for (const problem of problems) file.report(isAccepted ? problem : leftAsItIs(problem), problem.span);
    if (!isAccepted) file.countLeft(problems[0]!.code);
    else if (edits.length > 0) rewritings.push({ edits, values: countTexts(edits) });
    for (const doubt of doubts) {
      file.report(leftAsItIs(doubt), doubt.span);
      file.countLeft(doubt.code);
    }
  }
  return rewritings;
}

/** What a migration would lose is something that the release cannot read, so for `check` it is an error. */
function asFinding(problem: Diagnostic): Diagnostic {
  if (!isLoss(problem)) return problem;
  return { ...problem, ...error(problem.since ? "check/too-new" : "check/rejected", problem.message) };
}

/** Everything that a migration would change is an error, and all that it would leave is reported too. */
export function checkPlans(plans: Iterable<Plan>, file: Reporter, release: Release): void {
  for (const { edits, problems, doubts } of plans) {
    for (const problem of problems) file.report(asFinding(problem), problem.span);
    for (const doubt of doubts) file.report(doubt, doubt.span);
    const [first] = edits.toSorted((a, b) => a.start - b.start);
    if (first && problems.length === 0)
      file.report(error("check/outdated", `this is not how ${release.name} reads text; migrate rewrites it`), first);
  }
}
