// The syntax tree of a dialect with tags in angle brackets. Whether a tag works is learnt from its own reader.
import type { ArgumentNode, TagNode, TagSyntax } from "../../grammars/tags.js";
import type { Reader } from "../core/call.js";
import { Call } from "../core/context.js";
import { catchError } from "../core/catch-error.js";
import { syntaxInside, type SyntaxNode } from "../core/syntax.js";
import type { Span } from "../model/source.js";
import type { TagReadOptions } from "./tag-options.js";

export interface TagDialect {
  readonly nodesOf: (input: string, options: TagReadOptions) => readonly TagSyntax[];
  readonly read: Reader<TagReadOptions>;
  /** The escapes in text. */
  readonly escapes: RegExp;
  /** The codes of the warnings about a tag that is still a tag, and not shown as text. */
  readonly harmless?: readonly string[];
  /** The arguments of a tag that are messages of their own. */
  markupArguments(tag: TagNode, call: Call): readonly ArgumentNode[];
  /** The escapes in an argument that has this quote, or none. */
  argumentEscapes(quote: string | undefined): RegExp | undefined;
}

function addTag({ kind, start, end, args }: TagNode, nodes: SyntaxNode[]): void {
  nodes.push({ kind, start, end });
  let at = start;
  for (const argument of args) {
    nodes.push(
      { kind: "tag", start: at, end: argument.start },
      { kind: "string", start: argument.start, end: argument.end },
    );
    at = argument.end;
  }
  nodes.push({ kind: "tag", start: at, end });
}

export function tagSyntax(dialect: TagDialect): (input: string, options: TagReadOptions, call: Call) => SyntaxNode[] {
  function inArgument(input: string, argument: Span, options: TagReadOptions, call: Call, depth: number): SyntaxNode[] {
    const quote = /['"`]/.exec(input[argument.start] ?? "")?.[0];
    const isClosed = quote !== undefined && argument.end - argument.start > 1 && input[argument.end - 1] === quote;
    const inside = { start: argument.start + (quote ? 1 : 0), end: argument.end - (isClosed ? 1 : 0) };
    // Each level is read again, so past a limit an argument stays one token.
    const isTooMuch = catchError(() => {
      call.checkDepth(depth);
      call.chargeExpansion(inside.end - inside.start);
    });
    if (isTooMuch) return [];
    return [
      { kind: "punctuation", start: argument.start, end: inside.start },
      ...syntaxInside(input, inside, dialect.argumentEscapes(quote), (text) => syntax(text, options, call, depth)),
      { kind: "punctuation", start: inside.end, end: argument.end },
    ];
  }

  function syntax(input: string, options: TagReadOptions, call: Call, depth = 0): SyntaxNode[] {
    const faults = new Map<number | undefined, string>();
    const reading = new Call(
      { limits: options.limits, onDiagnostic: ({ code, span }) => faults.set(span?.start, code) },
      input,
    );
    const lenient = options.strict ? { ...options, strict: false } : options;
    const refusal = catchError(() => dialect.read(input, lenient, reading));
    const nodes: SyntaxNode[] = [];
    const hasEscapes = input.includes("\\");
    for (const node of dialect.nodesOf(input, options)) {
      const { start, end } = node;
      const refused = refusal?.span && refusal.span.start >= start && refusal.span.start < end && refusal.span;
      const fault = faults.get(start);
      if (node.kind === "text") {
        if (node.isVerbatim) nodes.push({ kind: "placeholder", start, end });
        for (const { 0: found, index } of hasEscapes && !node.isVerbatim
          ? input.slice(start, end).matchAll(dialect.escapes)
          : [])
          nodes.push({ kind: "escape", start: start + index, end: start + index + found.length });
        if (refused) nodes.push({ kind: "invalid", ...refused });
      } else if (refused || (fault && !dialect.harmless?.includes(fault))) {
        const isName = fault?.endsWith("/unknown-tag") && /^<[\w.-]+>$/.test(input.slice(start, end));
        nodes.push({ kind: isName ? "placeholder" : "invalid", start, end });
      } else {
        addTag(node, nodes);
        if (node.kind === "close" || node.args.length === 0 || refusal?.code.startsWith("limit/")) continue;
        for (const argument of dialect.markupArguments(node, call))
          for (const inner of inArgument(input, argument, options, call, depth + 1)) nodes.push(inner);
      }
    }
    return nodes;
  }

  return (input, options, call) => syntax(input, options, call);
}
