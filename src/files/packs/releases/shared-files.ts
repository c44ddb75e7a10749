// Keeps a migration from breaking a file for the other releases that its pack claims.
import type { Span } from "../../../model/source.js";
import { warning } from "../../diagnostics.js";
import type { FileContext, PackContext, Reader } from "../context.js";
import { problemAt } from "../draft.js";
import { plansOf, type Member, type Plan } from "../plans.js";
import { EVENT_KEYS } from "../text/both-spellings.js";
import { resultsByReader } from "./reader-groups.js";
import { describeReleases } from "./releases.js";

const keyOf = ({ edits }: Plan): string => JSON.stringify(edits);

/** How one pack can serve releases that need different text at a place. */
export function adviceForSharing(text: string, { start, end }: Span): string {
  return EVENT_KEYS.includes(text.slice(start, end)) ? "write the event in both spellings" : "use an overlay";
}

function leftFor(readers: readonly Reader[], plan: Plan, text: string): Plan {
  const span = plan.outdated[0]?.span ?? plan.edits[0]!;
  const names = describeReleases(readers.map(({ release }) => release));
  const message =
    `the change would not suit ${names}, for which the pack has this file too; ` +
    `${adviceForSharing(text, span)}, or claim fewer releases in pack.mcmeta`;
  return { ...plan, problems: [...plan.problems, problemAt(warning("migrate/unsafe", message), span)] };
}

/** The plans for the target. One is held back unless every other release that reads the file needs the same edits. */
export function plansForAllReaders(
  text: string,
  member: Member,
  { readers, otherReaders, planner = plansOf }: FileContext,
): Iterable<Plan> {
  const forTarget = planner(text, member, readers[0]!.context());
  if (otherReaders.length === 0) return forTarget;
  const plans = [...forTarget];
  if (plans.every(({ edits }) => edits.length === 0)) return plans;

  const editsFor = (context: PackContext): string[] => Array.from(planner(text, member, context), keyOf);
  const needs = new Map(
    Array.from(resultsByReader(otherReaders, editsFor), ([reader, keys]) => [reader, new Set(keys)]),
  );
  return plans.map((plan) => {
    if (plan.edits.length === 0) return plan;
    const key = keyOf(plan);
    const opposed = otherReaders.filter((reader) => !needs.get(reader)!.has(key));
    return opposed.length === 0 ? plan : leftFor(opposed, plan, text);
  });
}
