import { run, type Parser } from "../../grammars/run.js";
import type { TagNode, TagSyntax } from "../../grammars/tags.js";
import type { Reader } from "../core/call.js";
import { Call } from "../core/context.js";
import { refusalOf } from "../core/refusals.js";
import type { Token } from "../core/tokens.js";
import type { TagReadOptions } from "./tag-options.js";

function tokensOfTag({ start, end, args }: TagNode): Token[] {
  const tokens: Token[] = [];
  let at = start;
  for (const argument of args) {
    tokens.push(
      { kind: "tag", start: at, end: argument.start },
      { kind: "string", start: argument.start, end: argument.end },
    );
    at = argument.end;
  }
  tokens.push({ kind: "tag", start: at, end });
  return tokens;
}

/** A tokenizer for an angle-bracket dialect. Whether a tag works is learnt from the dialect's own reader. */
export function tagTokenizer(
  grammar: Parser<TagSyntax[]>,
  reader: Reader<TagReadOptions>,
  escapes: RegExp,
): (input: string, options: TagReadOptions) => Token[] {
  return (input, options) => {
    const faults = new Map<number | undefined, string>();
    const call = new Call(
      { limits: options.limits, onDiagnostic: ({ code, span }) => faults.set(span?.start, code) },
      input,
    );
    const refusal = refusalOf(() => reader(input, { ...options, strict: false }, call))?.span;
    return run(grammar, input).flatMap((node): Token[] => {
      const { start, end } = node;
      const refused = refusal && refusal.start >= start && refusal.start < end;
      if (node.kind === "text") {
        const found = [...input.slice(start, end).matchAll(escapes)];
        const tokens = found.map(({ index }): Token => ({
          kind: "escape",
          start: start + index,
          end: start + index + 2,
        }));
        return refused
          ? [...tokens, { kind: "invalid" as const, ...refusal }].sort((a, b) => a.start - b.start)
          : tokens;
      }
      const fault = faults.get(start);
      if (!refused && (!fault || fault === "scroll/unmatched-close")) return tokensOfTag(node);
      const isName = fault?.endsWith("/unknown-tag") && /^<[\w.-]+>$/.test(input.slice(start, end));
      return [{ kind: isName ? "placeholder" : "invalid", start, end }];
    });
  };
}
