// A code of two characters takes several hundred bytes with its node and its entry, and a run in its style as many again.
import { DIRECTIVE_STARTS } from "../../../grammars/sponge.js";
import { atLeastDefault, type Call } from "../../core/context.js";

/** A template may have one for this many bytes of `limits.input`. */
const BYTES_PER_DIRECTIVE = 6;
const BYTES_PER_RUN = 16;

const allowed = (bytesEach: number, call: Call): number => Math.floor(atLeastDefault(call.limits, "input") / bytesEach);

/** Refuses a template with too many directives before it is parsed, since the grammar makes all its nodes at once. */
export function checkDirectiveCount(source: string, call: Call): void {
  const most = allowed(BYTES_PER_DIRECTIVE, call);
  if (source.length <= most) return;
  let count = 0;
  for (const [start] of source.matchAll(DIRECTIVE_STARTS)) if (start !== "&&") count++;
  if (count > most) call.fail("limit/input", `the message has too many directives; limits.input allows ${most}`);
}

export function checkRunCount(count: number, call: Call): void {
  const most = allowed(BYTES_PER_RUN, call);
  if (count > most) call.fail("limit/input", `the message changes its style too often; limits.input allows ${most}`);
}
