import { DIRECTIVE_STARTS } from "../../../grammars/sponge.js";
import { atLeastDefault, type Call } from "../../core/context.js";

/** A code of two characters, with its node, its entry and its style, takes several hundred bytes. */
const BYTES_PER_DIRECTIVE = 12;

/** Refuses a template with too many directives before it is parsed, since the grammar makes all its nodes at once. */
export function checkDirectiveCount(source: string, call: Call): void {
  const most = Math.floor(atLeastDefault(call.limits, "input") / BYTES_PER_DIRECTIVE);
  if (source.length <= most) return;
  let count = 0;
  for (const [start] of source.matchAll(DIRECTIVE_STARTS)) if (start !== "&&") count++;
  if (count > most) call.fail("limit/input", `the message has too many directives; limits.input allows ${most}`);
}
