// Warnings for a `convert` that does what it was told, but probably not what was meant.
import type { Diagnostic } from "../../../core/options.js";
import { configHint } from "./config.js";
import type { Attempt, Hint, Run } from "./hint.js";
import { lineBreakHint } from "./line-break.js";
import { otherDialectHint } from "./other-dialect.js";
import { sectionCodeHint } from "./section-codes.js";

export class Hints {
  private pending: Hint[];

  constructor(run: Run) {
    this.pending = [configHint, otherDialectHint, sectionCodeHint, lineBreakHint].flatMap((make) => make(run) ?? []);
  }

  /** Each hint is given once. */
  warningsFor(attempt: Attempt): Diagnostic[] {
    const warnings: Diagnostic[] = [];
    for (const hint of this.pending) {
      const found = hint(attempt);
      if (!found) continue;
      warnings.push(found);
      this.pending = this.pending.filter((other) => other !== hint);
    }
    return warnings;
  }
}
