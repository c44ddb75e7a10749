// A template that is parsed once and filled many times.
import type { SpongeNode, SpongeValue } from "../../../grammars/sponge.js";
import { tryOrUndefined } from "../../core/catch-error.js";
import type { Call } from "../../core/context.js";
import { Filler, writtenSlots } from "../../core/filler.js";
import type { CompiledMessage } from "../../core/format.js";
import { compileWithMarkup } from "../../core/markup-template.js";
import type { ReadOptions } from "../../core/options.js";
import { readNodes } from "../read-nodes.js";
import { findReplacements } from "./placeholders.js";
import { reduce } from "./read.js";
import { checkDirectiveCount } from "./size.js";
import { TEMPLATE, Values } from "./values.js";

function parseTemplate(source: string, call: Call): readonly SpongeNode[] {
  return readNodes(TEMPLATE, source, { call, settings: { maxDepth: call.limits.depth }, notes: undefined }).nodes;
}

/** What a node holds that may have placeholders of its own. */
function partsOf(node: SpongeNode | SpongeValue, call: Call): readonly (SpongeNode | SpongeValue)[] {
  if (node.kind === "quoted") return tryOrUndefined(() => parseTemplate(node.text, call)) ?? [];
  if (node.kind === "list") return node.values;
  return "items" in node ? node.items.flatMap(({ value }) => value ?? []) : [];
}

function placeholderNames(nodes: readonly SpongeNode[], call: Call): string[] {
  const names = new Set<string>();
  let position = 0;
  function visit(node: SpongeNode | SpongeValue): void {
    if (node.kind === "variable") names.add(node.name || `${position++}`);
    else if (node.kind === "text" || node.kind === "bare")
      for (const { original } of writtenSlots(node.text)) names.add(original.slice(1, -1));
    else partsOf(node, call).forEach(visit);
  }
  nodes.forEach(visit);
  return [...names];
}

function compileSource(source: string, call: Call): CompiledMessage {
  checkDirectiveCount(source, call);
  const nodes = parseTemplate(source, call);
  return {
    names: () => placeholderNames(nodes, call),
    fill: (values, filling: Call) =>
      reduce(nodes, new Values(values, filling, new Filler(values, filling, writtenSlots))),
  };
}

export const compileSponge = (input: string, { placeholders }: ReadOptions, call: Call): CompiledMessage =>
  compileWithMarkup({ findReplacements, compile: compileSource }, input, placeholders, call);
