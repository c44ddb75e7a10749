// Turns plans into the changes and findings of a migration.
import type { Diagnostic } from "../../core/options.js";
import { leftAsItIs } from "../diagnostics.js";
import type { MigrateOptions } from "../options.js";
import type { Rewriting, SourceFile } from "../source-file.js";
import type { Plan } from "./plans.js";

type Reporter = Pick<SourceFile, "report" | "countLeft">;

export const isLoss = ({ code }: Diagnostic): boolean => code.startsWith("loss/");

/** An edit that writes a string, a list or a compound changes one text. Edits that only rename keys count as one. */
const countTexts = (edits: Plan["edits"]): number =>
  Math.max(1, edits.filter(({ text }) => /^["'[{]/.test(text)).length);

/** Whether a migration makes a plan's edits. */
export const isAccepted = ({ problems }: Plan, { acceptLosses }: Pick<MigrateOptions, "acceptLosses">): boolean =>
  problems.every((problem) => acceptLosses && isLoss(problem));

/** Reports what must be left, and gives the edits of the other plans. */
export function migratePlans(
  plans: Iterable<Plan>,
  file: Reporter,
  options: Pick<MigrateOptions, "acceptLosses">,
): Rewriting[] {
  const rewritings: Rewriting[] = [];
  for (const plan of plans) {
    const { edits, problems, doubts } = plan;
    const isMade = isAccepted(plan, options);
    for (const problem of problems) file.report(isMade ? problem : leftAsItIs(problem), problem.span);
    if (!isMade) file.countLeft(problems[0]!.code);
    else if (edits.length > 0) rewritings.push({ edits, values: countTexts(edits) });
    for (const doubt of doubts) {
      file.report(leftAsItIs(doubt), doubt.span);
      file.countLeft(doubt.code);
    }
  }
  return rewritings;
}
