// The changes that `migrate` would make to a pack's file, each as an action.
import { catchError } from "../../core/catch-error.js";
import { rank } from "../../core/versions.js";
import { inOrder } from "../../files/edits.js";
import { lastAtMost } from "../../files/lines.js";
import type { Finding } from "../../files/options.js";
import { isAccepted } from "../../files/packs/apply-plans.js";
import type { FileContext, PackContext } from "../../files/packs/context.js";
import type { Plan } from "../../files/packs/plans.js";
import type { PackFile } from "../../files/packs/releases/pack-file.js";
import { plansForAllReaders } from "../../files/packs/releases/shared-files.js";
import { touches, type Span } from "../../model/source.js";
import { byStart } from "../data/spans.js";
import type { Action } from "../types.js";

/** Text that goes to an older release, or stays before 1.21.5, is not upgraded. */
function verbFor({ source, target }: PackContext): string {
  const goesDown = source !== undefined && rank(target.name) < rank(source.name);
  return target.snbtComponents && !goesDown ? "Upgrade" : "Rewrite";
}

const isOutdated = ({ code }: Finding): boolean => code === "check/outdated";

export class Upgrades {
  private readonly plans: Plan[] = [];
  private readonly context: PackContext;

  /** `context` is that of a migration, which has one reader. */
  constructor(
    text: string,
    private readonly file: PackFile,
    context: FileContext,
  ) {
    this.context = context.readers[0]!.context();
    for (const plan of plansForAllReaders(text, file.member, context)) {
      if (plan.edits.length > 0 && isAccepted(plan, file.settings)) this.plans.push(plan);
    }
  }

  /** `findings` are those of the file. */
  at(span: Span, findings: readonly Finding[]): Action[] {
    const touched = this.plans.filter((plan) => touches(plan.span, span));
    if (touched.length === 0) return [];
    const noun = this.file.member.kind === "function" ? "command" : "text";
    const outdated = findings.filter(isOutdated);
    const subject = touched.length === 1 ? `this ${noun}` : `these ${touched.length} ${noun}s`;
    const ofTouched = this.actionOf(touched, subject, outdated);
    if (touched.length === this.plans.length) return ofTouched;
    return [...ofTouched, ...this.actionOf(this.plans, `all ${this.plans.length} ${noun}s of this file`, outdated)];
  }

  /** There is none if their edits overlap, for which a migration refuses the file. */
  private actionOf(plans: readonly Plan[], subject: string, outdated: readonly Finding[]): Action[] {
    const edits = plans.flatMap((plan) => plan.edits);
    if (catchError(() => inOrder(edits))) return [];
    const spans = plans.map((plan) => plan.span).sort(byStart);
    const starts = spans.map(({ start }) => start);
    const isPutRight = ({ span }: Finding): boolean => touches(spans[lastAtMost(starts, span.start)]!, span);
    const title = `${verbFor(this.context)} ${subject} for ${this.context.target.name}`;
    return [{ kind: "upgrade", title, edits: inOrder(edits), findings: outdated.filter(isPutRight) }];
  }
}
