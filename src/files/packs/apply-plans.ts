// Turns plans into changes and findings.
import type { Release } from "../../core/versions.js";
import { error, leftAsItIs } from "../diagnostics.js";
import type { MigrateOptions } from "../options.js";
import type { Rewriting, SourceFile } from "../source-file.js";
import type { Plan } from "./plans.js";

type Reporter = Pick<SourceFile, "report" | "countLeft">;

export function migratePlans(plans: Iterable<Plan>, file: Reporter, { acceptLosses }: MigrateOptions): Rewriting[] {
  const rewritings: Rewriting[] = [];
  for (const { edits, problems, doubts } of plans) {
    const goesAhead = problems.every(({ code }) => acceptLosses && code.startsWith("loss/"));
    for (const problem of problems) file.report(goesAhead ? problem : leftAsItIs(problem), problem.span);
    if (!goesAhead) file.countLeft(problems[0]!.code);
    else if (edits.length > 0) rewritings.push({ edits, values: countTexts(edits) });
    for (const doubt of doubts) {
      file.report(leftAsItIs(doubt), doubt.span);
      file.countLeft(doubt.code);
    }
  }
  return rewritings;
}

/** The renamed keys of one text count once. */
const countTexts = (edits: Plan["edits"]): number =>
  Math.max(1, edits.filter(({ text }) => /^["'[{]/.test(text)).length);

/** Everything that a migration would change is an error, and all that it would leave is reported too. */
export function checkPlans(plans: Iterable<Plan>, file: Reporter, release: Release): void {
  for (const { edits, problems, doubts } of plans) {
    for (const { code, message, severity, since, span } of problems) {
      const isLoss = code.startsWith("loss/");
      file.report(
        isLoss ? error(since ? "check/too-new" : "check/rejected", message) : { code, message, severity },
        span,
      );
    }
    for (const doubt of doubts) file.report(doubt, doubt.span);
    const [first] = edits.toSorted((a, b) => a.start - b.start);
    if (first && problems.length === 0)
      file.report(error("check/outdated", `this is not how ${release.name} reads text; migrate rewrites it`), first);
  }
}
