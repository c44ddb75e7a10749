import { classify } from "../../../grammars/combinators/classify.js";
import { stringTemplate, template } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import { catchError } from "../../core/catch-error.js";
import { syntaxInside } from "../../core/syntax-inside.js";
import type { SyntaxNode } from "../../core/syntax.js";

const TEXT_KEYS = new Set(["showText", "with", "extra"]);

/** In these events, `value` and `name` are text too. Elsewhere they are strings. */
const HOVER_KEYS = new Set(["hoverEvent", "showEntity"]);

/** It goes by the tokens and not by the nodes, which broken input does not have. */
export function syntaxOf(input: string, call: Call, depth = 0): SyntaxNode[] {
  const settings = { maxDepth: call.limits.depth };
  const nodes: SyntaxNode[] = classify(template, input, settings);
  let [isText, inHover] = [false, false];
  for (const { kind, start, end } of nodes.slice()) {
    if (kind === "key") {
      const key = input.slice(start, end);
      if (!/^(?:action|value|name|type|id)$/.test(key)) inHover = HOVER_KEYS.has(key);
      isText = TEXT_KEYS.has(key) || (inHover && (key === "value" || key === "name"));
    }
    if (kind !== "string" || !/['"]/.test(input[start]!) || catchError(() => call.chargeExpansion(end - start)))
      continue;
    const read = (text: string): SyntaxNode[] =>
      isText && depth < call.limits.depth ? syntaxOf(text, call, depth + 1) : classify(stringTemplate, text, settings);
    for (const inner of syntaxInside(input, { start: start + 1, end: end - 1 }, /\\[\\'"nt]/g, read)) nodes.push(inner);
  }
  return nodes;
}
