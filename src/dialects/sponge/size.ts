// Holds a template to the budgets `spongeDirectives` and `spongeRunsSize`.
import { DIRECTIVE_STARTS } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";

/** Refuses a template with too many directives before it is parsed, since the grammar makes all its nodes at once. */
export function checkDirectiveCount(source: string, call: Call): void {
  const most = call.budgets.spongeDirectives;
  const isTooShortToCount = source.length <= most;
  if (isTooShortToCount) return;
  let count = 0;
  for (const [start] of source.matchAll(DIRECTIVE_STARTS)) if (start !== "&&") count++;
  if (count > most) call.fail("limit/input", `the message has more directives than limits.input allows (${most})`);
}

export function checkRunsSize(size: number, call: Call): void {
  if (size > call.budgets.spongeRunsSize)
    call.fail("limit/input", "the message has more changes of style than limits.input allows");
}
