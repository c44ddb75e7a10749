import { grammarErrorAt, steppable, type Parser } from "../../grammars/combinators/run.js";
import { checkText, rethrowExhaustion } from "../core/call.js";
import { invalidOption } from "../core/context.js";
import { InksacError } from "../model/error.js";

/**
 * Runs any Parsimmon parser over the whole input. Parsimmon's own `parse` keeps a global table keyed by the input, so
 * that the input `__proto__` writes onto `Object.prototype`; this keeps none. A failure is an `InksacError`.
 *
 * @example
 * ```ts
 * import { minimessage, run } from "inksac/grammars";
 *
 * run(minimessage.tag, "<red>"); // => { kind: "open", name: "red", args: [], start: 0, end: 5 }
 * ```
 */
export function run<T>(parser: Parser<T>, input: string): T {
  checkText(input);
  const step = steppable(parser);
  if (typeof step?._ !== "function") invalidOption("the parser", parser, "a Parsimmon parser");
  let reply;
  try {
    reply = step._(input, 0);
  } catch (error) {
    rethrowExhaustion(error);
  }
  const { status, index, value, furthest } = reply;
  if (status && index === input.length) return value;
  // After a success that stops short, an alternative that got further tells more than "the end of the input".
  const at = Math.max(index, furthest);
  const expected = [...(furthest === at ? reply.expected : []), ...(index === at ? ["the end of the input"] : [])];
  const { reason, span } = grammarErrorAt(input, at, expected.join(" or "));
  throw new InksacError("grammar/syntax", reason, { source: input, span });
}
