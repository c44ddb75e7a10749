// Keeps a migration from breaking a file for the other releases that its pack claims.
import { warning } from "../diagnostics.js";
import type { FileContext, PackContext, Reader } from "./context.js";
import { problemAt } from "./draft.js";
import { plansOf, type Member, type Plan } from "./plans.js";
import { resultsByReader } from "./reader-groups.js";
import { describeReleases } from "./releases.js";

const keyOf = ({ edits }: Plan): string => JSON.stringify(edits);

function leftFor(readers: readonly Reader[], plan: Plan): Plan {
  const [reason] = plan.outdated;
  const names = describeReleases(readers.map(({ release }) => release));
  const message =
    `${reason?.message ?? "this text is outdated"}, but the pack also claims ${names} for this file; ` +
    "give those releases an overlay, or drop them from pack.mcmeta";
  return { ...plan, problems: [problemAt(warning("migrate/unsafe", message), reason?.span ?? plan.edits[0]!)] };
}

/** The plans for the target. One is held back unless every other release that reads the file needs the same edits. */
export function plansForAllReaders(
  text: string,
  member: Member,
  { readers, otherReaders }: FileContext,
): Iterable<Plan> {
  const forTarget = plansOf(text, member, readers[0]!.context());
  if (otherReaders.length === 0) return forTarget;
  const plans = [...forTarget];
  if (plans.every(({ edits }) => edits.length === 0)) return plans;

  const editsFor = (context: PackContext): string[] => Array.from(plansOf(text, member, context), keyOf);
  const needs = new Map(
    Array.from(resultsByReader(otherReaders, editsFor), ([reader, keys]) => [reader, new Set(keys)]),
  );
  return plans.map((plan) => {
    if (plan.edits.length === 0) return plan;
    const key = keyOf(plan);
    const opposed = otherReaders.filter((reader) => !needs.get(reader)!.has(key));
    return opposed.length === 0 ? plan : leftFor(opposed, plan);
  });
}
