// The limits bound a message and its result. The budgets bound what a call holds in memory on the way, which for dense
// markup is a hundred times the message. Each is set so that any 2 MiB message fits a 256 MB heap, which
// test/core/limits.test.ts checks.
import { DEFAULT_LIMITS, type Limits } from "../model/limits.js";

/** The most that one call may have of each. Going past one is reported under the limit that it grows with. */
export interface Budgets {
  /** The size of a syntax tree with its diagnostics, in plain nodes. `notes.ts` says what each part counts as. */
  readonly treeSize: number;
  /** The warnings of one code, since a listener may keep them all. */
  readonly warningsPerCode: number;
  /** The directives of a Sponge template. One of two characters takes several hundred bytes once it is parsed. */
  readonly spongeDirectives: number;
  /** The runs of a Sponge template, each by `costOfRun`. They are in memory beside its directives. */
  readonly spongeRunsSize: number;
  /** What a call makes that its input does not spell out, or copies, in the units of `limits.expansion`. */
  readonly madeSize: number;
  /** All that a writer makes, in characters. It can be more than the result: each level of hovers copies those in it. */
  readonly writtenSize: number;
}

/**
 * Each budget grows in step with a limit that is raised. It does not shrink with one that is lowered, since a caller
 * picks that number for a message or a result, and cannot know what we hold in between.
 */
export function budgetsOf(limits: Limits): Budgets {
  function growingWith(limit: keyof Limits, atDefault: number): number {
    return Math.floor(atDefault * Math.max(1, limits[limit] / DEFAULT_LIMITS[limit]));
  }
  return {
    // 2 MiB of real messages need up to about 1,250,000.
    treeSize: growingWith("input", 1_680_000),
    warningsPerCode: growingWith("input", 65_536),
    spongeDirectives: growingWith("input", 350_000),
    spongeRunsSize: growingWith("input", 2_500_000),
    madeSize: growingWith("expansion", DEFAULT_LIMITS.expansion),
    writtenSize: growingWith("output", 2 * DEFAULT_LIMITS.output),
  };
}

export const DEFAULT_BUDGETS = budgetsOf(DEFAULT_LIMITS);
