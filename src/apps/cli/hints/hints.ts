// Warnings for a `convert` that does what it was told, but probably not what was meant.
import type { Diagnostic } from "../../../core/options.js";
import { configHint } from "./config.js";
import type { Attempt, Hint, Run } from "./hint.js";
import { lineBreakHint } from "./line-break.js";
import { otherDialectHint } from "./other-dialect.js";
import { sectionCodeHint } from "./section-codes.js";

export class Hints {
  private unsaid: Hint[];

  constructor(run: Run) {
    this.unsaid = [configHint, otherDialectHint, sectionCodeHint, lineBreakHint].flatMap((make) => make(run) ?? []);
  }

  /** Each hint is given once. */
  about(attempt: Attempt): Diagnostic[] {
    const said: Diagnostic[] = [];
    for (const hint of this.unsaid) {
      const found = hint(attempt);
      if (!found) continue;
      said.push(found);
      this.unsaid = this.unsaid.filter((other) => other !== hint);
    }
    return said;
  }
}
